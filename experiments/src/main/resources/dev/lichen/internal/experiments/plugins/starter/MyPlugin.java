package @package@;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;
import dev.lichen.recipe.Recipe;

/** Lichen finds this class through META-INF/services/dev.lichen.plugin.Plugin. */
public final class MyPlugin implements Plugin {
  @Override
  public void register(Registry registry) {
    registry.parts(MyCommensalism.class);
    registry.recipe(
        Recipe.basedOn("sos").named("my-sos").with("commensalism", "my-step"),
        "SOS with my commensalism",
        "unpublished");
  }
}
