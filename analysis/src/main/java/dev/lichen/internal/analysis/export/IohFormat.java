package dev.lichen.internal.analysis.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lichen.error.InputException;
import dev.lichen.internal.analysis.output.AtomicFile;
import dev.lichen.internal.analysis.output.FileNames;
import dev.lichen.internal.analysis.results.Case;
import dev.lichen.internal.core.text.Numbers;
import dev.lichen.run.Result;
import dev.lichen.run.Trace;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** IOHprofiler's format with a JSON index, as IOHanalyzer and IOHinspector read it. */
final class IohFormat implements Format {
  private static final String FORMAT_VERSION = "0.3.18";
  private static final int LARGEST_NUMBER = 65_535;
  private static final int FIRST_FREE_ID = 10_000;

  /** The readers merge data by id whatever the suite, so each suite has a thousand to itself. */
  private static final List<String> SUITES = List.of("bbob", "cec2022", "cec2017");

  @Override
  public List<Benchmark> benchmarks(List<Case> cases) {
    Stream<Case> fitting =
        cases.stream().filter(c -> Math.max(c.dimension(), c.instance()) <= LARGEST_NUMBER);
    Map<Integer, Benchmark> byId = new LinkedHashMap<>();
    for (List<Case> group : Benchmark.group(fitting).values()) {
      String label = Benchmark.label(group.get(0));
      Benchmark benchmark =
          official(label, group)
              .filter(official -> !byId.containsKey(official.id()))
              .orElseGet(() -> new Benchmark(freeId(label, byId.keySet()), "Lichen", label, group));
      byId.put(benchmark.id(), benchmark);
    }
    return List.copyOf(byId.values());
  }

  @Override
  public String files() {
    return "(data_f[^/]+/)?IOHprofiler_f[^/]+";
  }

  @Override
  public String requirement() {
    return "the ioh format holds finished runs whose dimension and instance are at most 65,535";
  }

  @Override
  public void write(Dataset dataset, Function<String, Path> file) {
    Benchmark benchmark = dataset.benchmark();
    String function = "f" + benchmark.id() + "_" + new FileNames().claim(benchmark.name());
    AtomicFile.write(
        file.apply("IOHprofiler_" + function + ".json"),
        index -> {
          try (JsonGenerator json = new JsonFactory().createGenerator(index)) {
            json.writeStartObject();
            writeDescription(json, dataset);
            json.writeArrayFieldStart("scenarios");
            for (int dimension : dataset.byDimension().keySet()) {
              String path =
                  "data_%s/IOHprofiler_f%s_DIM%s.dat"
                      .formatted(function, benchmark.id(), dimension);
              AtomicFile.write(
                  file.apply(path),
                  data ->
                      dataset.forEachRun(
                          dimension, (problem, run) -> writeHistory(data, problem, run)));
              writeScenario(json, dataset, dimension, path);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  private static Optional<Benchmark> official(String label, List<Case> group) {
    for (String suite : SUITES) {
      OptionalInt number = group.get(0).numberIn(suite);
      if (number.isPresent()) {
        int id = 1000 * SUITES.indexOf(suite) + number.getAsInt();
        return Optional.of(new Benchmark(id, suite.toUpperCase(Locale.ROOT), label, group));
      }
    }
    return Optional.empty();
  }

  /** An id from the name, so that the exports of different studies can be loaded together. */
  private static int freeId(String label, Set<Integer> taken) {
    int free = LARGEST_NUMBER - FIRST_FREE_ID;
    return IntStream.range(0, free)
        .map(step -> FIRST_FREE_ID + Math.floorMod((long) label.hashCode() + step, free))
        .filter(id -> !taken.contains(id))
        .findFirst()
        .orElseThrow(() -> new InputException("the ioh format has no ids for so many problems"));
  }

  private static void writeDescription(JsonGenerator json, Dataset dataset) throws IOException {
    Benchmark benchmark = dataset.benchmark();
    json.writeStringField("version", FORMAT_VERSION);
    json.writeStringField("suite", benchmark.suite());
    json.writeNumberField("function_id", benchmark.id());
    json.writeStringField("function_name", benchmark.name());
    json.writeBooleanField("maximization", benchmark.cases().get(0).maximized());
    json.writeObjectFieldStart("algorithm");
    json.writeStringField("name", dataset.algorithm().name());
    json.writeStringField("info", dataset.recipe());
    json.writeEndObject();
    json.writeFieldName("attributes");
    json.writeArray(new String[] {"evaluations", "raw_y"}, 0, 2);
  }

  private static void writeScenario(JsonGenerator json, Dataset dataset, int dimension, String path)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("dimension", dimension);
    json.writeStringField("path", path);
    json.writeArrayFieldStart("runs");
    dataset.forEachRun(dimension, (problem, run) -> writeRun(json, problem, run));
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeRun(JsonGenerator json, Case problem, Result run) throws IOException {
    Trace trace = run.trace();
    long found = trace.size() == 0 ? 1 : trace.evaluation(trace.size() - 1);
    json.writeStartObject();
    json.writeNumberField("instance", Math.max(1, problem.instance()));
    json.writeNumberField("evals", run.evaluations());
    json.writeObjectFieldStart("best");
    json.writeNumberField("evals", found);
    json.writeFieldName("y");
    json.writeNumber(rawY(problem, trace.valueAt(found)));
    json.writeArrayFieldStart("x");
    for (Object value : run.values().values()) {
      if (value instanceof Double coordinate) {
        json.writeNumber(Numbers.exact(Dataset.finite(coordinate)));
      } else {
        json.writeString(value.toString());
      }
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeHistory(Writer data, Case problem, Result run) throws IOException {
    data.write("evaluations raw_y\n");
    for (long count : Dataset.improvements(run).toArray()) {
      data.write(count + " " + rawY(problem, run.trace().valueAt(count)) + "\n");
    }
  }

  /** The value less the optimum, always with a point or an exponent, so that it reads as real. */
  private static String rawY(Case problem, double value) {
    double offset = value - problem.optimum().orElse(0);
    String text =
        Numbers.exact(problem.maximized() ? 0 - Dataset.finite(-offset) : Dataset.finite(offset));
    return text.contains(".") || text.contains("e") ? text : text + ".0";
  }
}
