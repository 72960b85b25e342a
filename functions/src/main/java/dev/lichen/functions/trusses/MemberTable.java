package dev.lichen.functions.trusses;

import dev.lichen.functions.trusses.Truss.Member;
import dev.lichen.internal.core.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A row for each member of a design. Stresses are positive in tension. */
final class MemberTable {
  private MemberTable() {}

  static List<List<String>> of(Truss truss, double[] areas) {
    Analysis analysis = Analysis.of(truss, areas);
    List<List<String>> rows = new ArrayList<>(List.of(header(truss)));
    for (int m = 0; m < truss.members().size(); m++) {
      Member member = truss.members().get(m);
      // The nodes have a column each, since a spreadsheet would read 5-3 as a date.
      List<String> row =
          new ArrayList<>(
              List.of(
                  String.valueOf(member.from()),
                  String.valueOf(member.to()),
                  Truss.variable(member.group()),
                  Numbers.exact(areas[member.group()]),
                  Numbers.exact(truss.length(member))));
      for (int loadCase = 0; loadCase < truss.loadCases().size(); loadCase++) {
        row.add(Numbers.exact(analysis.stress(loadCase, m)));
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<String> header(Truss truss) {
    Units units = truss.material().units();
    List<String> header =
        new ArrayList<>(
            List.of(
                "from",
                "to",
                "group",
                "area (" + units.length() + "^2)",
                "length (" + units.length() + ")"));
    for (int loadCase = 0; loadCase < truss.loadCases().size(); loadCase++) {
      header.add("stress" + truss.inCase(loadCase) + " (" + units.stress() + ")");
    }
    return header;
  }
}
