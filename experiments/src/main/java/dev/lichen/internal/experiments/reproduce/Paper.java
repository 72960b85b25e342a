package dev.lichen.internal.experiments.reproduce;

import dev.lichen.internal.core.text.Choices;
import java.util.List;

/**
 * What a paper ran, printed and claimed.
 *
 * @param name as the command line spells it; in capitals, as the published figures do
 * @param caveats what is lost, inferred or a stand-in
 */
record Paper(
    String name,
    String title,
    List<String> caveats,
    List<Experiment> experiments,
    List<PublishedTable> sheets,
    List<Grid> grids,
    List<Claim> claims) {
  static final List<Paper> ALL =
      List.of(
          SosPaper.paper(),
          MsasosPaper.paper(),
          SpsSosPaper.paper(),
          OsomaPaper.paper(),
          DrgsoPaper.paper());

  static Paper named(String name) {
    return Choices.named("paper", name, ALL, Paper::name);
  }
}
