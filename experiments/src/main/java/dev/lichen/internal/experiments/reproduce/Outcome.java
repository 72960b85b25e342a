package dev.lichen.internal.experiments.reproduce;

import java.util.ArrayList;
import java.util.List;

/** A paper's figures beside ours, and the findings on its claims. */
record Outcome(Paper paper, Evidence evidence, List<Compared> sheets, List<Judged> claims) {
  /** A sheet's rows, with those that the page does not show. */
  record Compared(PublishedTable sheet, List<Comparison> rows) {}

  /** The finding on one side of one check of a claim, which is numbered from 1. */
  record Judged(int number, Claim claim, Claim.Check check, Side side, Finding finding) {}

  static Outcome of(Paper paper, Evidence evidence) {
    List<Judged> judged = new ArrayList<>();
    for (int i = 0; i < paper.claims().size(); i++) {
      Claim claim = paper.claims().get(i);
      for (Claim.Check check : claim.checks()) {
        for (Side side : Side.values()) {
          judged.add(new Judged(i + 1, claim, check, side, check.rule().judge(evidence, side)));
        }
      }
    }
    return new Outcome(
        paper,
        evidence,
        paper.sheets().stream().map(sheet -> new Compared(sheet, sheet.compare(evidence))).toList(),
        judged);
  }
}
