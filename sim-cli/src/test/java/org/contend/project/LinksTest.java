package org.contend.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void everyRelativeLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Repository.pages()) {
      Path file = Repository.ROOT.resolve(page);
      for (String link : Page.read(file).links()) {
        URI address = URI.create(link);
        if (!address.isAbsolute() && !leadsSomewhere(file, address)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).as("broken links").isEmpty();
  }

  private static boolean leadsSomewhere(Path page, URI link) throws IOException {
    Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
    if (!Files.exists(target)) {
      return false;
    }
    return link.getFragment() == null
        || !target.toString().endsWith(".md")
        || Page.read(target).anchors().contains(link.getFragment());
  }
}
