package dev.lichen.internal.experiments.store;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.lichen.internal.analysis.results.Ablation;
import dev.lichen.internal.analysis.results.Ablation.Design;
import dev.lichen.internal.analysis.results.Ablation.Impossible;
import dev.lichen.internal.analysis.results.Ablation.Variant;
import dev.lichen.internal.analysis.results.Algorithm;
import dev.lichen.internal.analysis.results.AnalysisOptions;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.analysis.results.Dissection;
import dev.lichen.internal.analysis.results.Placement;
import dev.lichen.internal.analysis.results.Provenance;
import dev.lichen.internal.core.catalogue.ProblemGroup;
import dev.lichen.internal.experiments.yaml.Node;
import dev.lichen.internal.experiments.yaml.Yaml;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** A manifest as YAML. The keys are part of the store's format, so they are spelt out here. */
final class ManifestCodec {
  private ManifestCodec() {}

  static String encode(Manifest manifest) {
    AnalysisOptions options = manifest.options();
    Provenance provenance = manifest.provenance();
    return Yaml.write(
        Node.of(
            ImmutableMap.of(
                "name",
                manifest.name(),
                "runs",
                manifest.runs(),
                "shard",
                manifest.shard(),
                "algorithms",
                manifest.algorithms().stream().map(ManifestCodec::encode).toList(),
                "cases",
                manifest.cases().stream().map(ManifestCodec::encode).toList(),
                "keys",
                manifest.keys(),
                "ablation",
                manifest.ablation().stream().map(ManifestCodec::encode).toList(),
                "options",
                ImmutableMap.of(
                    "reference",
                    options.reference(),
                    "floor",
                    options.floor(),
                    "success",
                    options.success(),
                    "checkpoints",
                    options.checkpoints()),
                "groups",
                manifest.groups().stream()
                    .map(
                        all ->
                            Maps.transformValues(
                                all, group -> List.of(group.suite(), group.title())))
                    .toList(),
                "provenance",
                ImmutableMap.of(
                    "command",
                    provenance.command(),
                    "study",
                    provenance.studyText(),
                    "facts",
                    provenance.facts(),
                    "notices",
                    provenance.notices())),
            ""));
  }

  static Manifest decode(String text) {
    Node root = Yaml.readOwn(text, "the manifest");
    Node options = root.get("options");
    Node provenance = root.get("provenance");
    return new Manifest(
        root.get("name").text(),
        list(root, "algorithms", ManifestCodec::decodeAlgorithm),
        list(root, "cases", ManifestCodec::decodeCase),
        list(root, "keys", Node::texts),
        whole(root.get("runs")),
        list(root, "ablation", ManifestCodec::decodeAblation).stream().findFirst(),
        new AnalysisOptions(
            options.get("reference").text(),
            real(options.get("floor")),
            real(options.get("success")),
            list(options, "checkpoints", node -> Long.valueOf(node.text()))),
        root.find("groups")
            .flatMap(given -> given.items().stream().findFirst())
            .map(ManifestCodec::decodeGroups),
        new Provenance(
            provenance.get("command").text(),
            provenance.get("study").text(),
            texts(provenance.get("facts")),
            provenance.get("notices").texts()),
        root.get("shard").read(Shard::parse));
  }

  private static Map<String, Object> encode(Algorithm a) {
    return ImmutableMap.of(
        "name",
        a.name(),
        "settings",
        a.settings(),
        "chosen",
        a.chosen(),
        "citations",
        a.citations(),
        "outline",
        a.outline());
  }

  private static Map<String, ProblemGroup> decodeGroups(Node groups) {
    return Maps.transformValues(
        groups.entries(), group -> new ProblemGroup(group.texts().get(0), group.texts().get(1)));
  }

  private static Algorithm decodeAlgorithm(Node a) {
    Map<String, String> settings = texts(a.get("settings"));
    Set<String> chosen =
        a.find("chosen")
            .<Set<String>>map(keys -> new LinkedHashSet<>(keys.texts()))
            .orElse(settings.keySet());
    return new Algorithm(
        a.get("name").text(),
        settings,
        chosen,
        texts(a.get("citations")),
        a.find("outline").map(Node::texts).orElse(List.of()));
  }

  private static Map<String, Object> encode(Case c) {
    return ImmutableMap.of(
        "problem",
        c.problem(),
        "definition",
        c.definition(),
        "dimension",
        c.dimension(),
        "shift",
        c.shift(),
        "instance",
        c.instance(),
        "placement",
        c.placement().name(),
        "optimum",
        c.optimum().stream().boxed().toList(),
        "maximized",
        c.maximized(),
        "constrained",
        c.constrained());
  }

  private static Case decodeCase(Node c) {
    return new Case(
        c.get("problem").text(),
        c.get("definition").text(),
        whole(c.get("dimension")),
        real(c.get("shift")),
        whole(c.get("instance")),
        c.get("placement").read(Placement::valueOf),
        c.get("optimum").items().stream().mapToDouble(ManifestCodec::real).findFirst(),
        c.get("maximized").read(Boolean::valueOf),
        c.get("constrained").read(Boolean::valueOf));
  }

  private static Map<String, Object> encode(Ablation a) {
    return ImmutableMap.of(
        "design",
        a.design().name(),
        "from",
        a.from(),
        "to",
        a.to(),
        "changes",
        a.changes(),
        "variants",
        a.variants().stream()
            .map(
                v ->
                    ImmutableMap.of(
                        "algorithm", v.algorithm(), "changes", new TreeSet<>(v.changes())))
            .toList(),
        "impossible",
        a.impossible().stream()
            .map(i -> ImmutableMap.of("changes", new TreeSet<>(i.changes()), "reason", i.reason()))
            .toList(),
        "path",
        a.path(),
        "dissection",
        a.dissection().stream().map(ManifestCodec::encode).toList());
  }

  private static Map<String, Object> encode(Dissection d) {
    return ImmutableMap.of(
        "texts",
        d.texts(),
        "pieces",
        d.pieces().stream()
            .map(p -> List.of(p.definition(), p.line(), p.mark(), p.description()))
            .toList());
  }

  private static Dissection decodeDissection(Node d) {
    return new Dissection(
        texts(d.get("texts")),
        list(d, "pieces", Node::texts).stream()
            .map(
                p -> new Dissection.Piece(p.get(0), Integer.parseInt(p.get(1)), p.get(2), p.get(3)))
            .toList());
  }

  private static Ablation decodeAblation(Node a) {
    return new Ablation(
        a.get("design").read(Design::valueOf),
        a.get("from").text(),
        a.get("to").text(),
        a.get("changes").texts(),
        list(a, "variants", v -> new Variant(v.get("algorithm").text(), changes(v))),
        list(a, "impossible", i -> new Impossible(changes(i), i.get("reason").text())),
        list(a, "path", ManifestCodec::whole),
        a.items("dissection").stream().map(ManifestCodec::decodeDissection).findFirst());
  }

  private static Set<Integer> changes(Node node) {
    return new TreeSet<>(list(node, "changes", ManifestCodec::whole));
  }

  private static <T> List<T> list(Node parent, String key, Function<Node, T> decoder) {
    return parent.get(key).items().stream().map(decoder).toList();
  }

  private static Map<String, String> texts(Node mapping) {
    return new LinkedHashMap<>(Maps.transformValues(mapping.entries(), Node::text));
  }

  private static int whole(Node node) {
    return Integer.parseInt(node.text());
  }

  private static double real(Node node) {
    return Double.parseDouble(node.text());
  }
}
