package dev.lichen.internal.experiments.reproduce;

import java.util.List;

/** Checks that the best run reaches each design of a published table. */
record ReachesDesigns(PublishedTable sheet) implements Rule {
  @Override
  public Finding judge(Evidence evidence, Side side) {
    if (side == Side.SHIFTED) {
      return new Finding(Verdict.NOT_JUDGED, "a design cannot be shifted");
    }
    List<Comparison> rows = sheet.compare(evidence);
    List<Comparison> run = rows.stream().filter(row -> row.centred().runs() > 0).toList();
    List<String> missed =
        run.stream().filter(row -> row.runsReaching() == 0).map(Comparison::function).toList();
    int reached = run.size() - missed.size();
    return new Finding(
            Verdict.ofShare(reached, run.size()),
            reached + " of " + run.size() + Finding.naming("misses", missed))
        .ifSupportedBy(rows.stream().map(row -> row.centred().runs()).toList());
  }

  @Override
  public String description() {
    return """
        Finding a design: it counts if at least one run reaches it. The claim holds if all of its \
        designs count, in part if at least half do, and otherwise not.\
        """;
  }
}
