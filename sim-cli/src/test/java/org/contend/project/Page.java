package org.contend.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** What can be checked in a Markdown page: its code blocks, its links and its headings' anchors. */
record Page(List<Block> blocks, List<String> links, List<String> anchors) {
  private static final Parser PARSER =
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

  /** A fenced block; its tag is all that follows the opening fence, such as "sh manual". */
  record Block(String tag, int line, String text) {}

  static Page read(Path file) throws IOException {
    Page page = new Page(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    IdGenerator anchors = IdGenerator.builder().build();
    PARSER
        .parse(Files.readString(file))
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(FencedCodeBlock block) {
                int line = block.getSourceSpans().get(0).getLineIndex() + 1;
                page.blocks.add(new Block(block.getInfo(), line, block.getLiteral()));
              }

              @Override
              public void visit(Heading heading) {
                String title = TextContentRenderer.builder().build().render(heading);
                page.anchors.add(anchors.generateId(title.strip()));
                visitChildren(heading);
              }

              @Override
              public void visit(Link link) {
                page.links.add(link.getDestination());
                visitChildren(link);
              }

              @Override
              public void visit(Image image) {
                page.links.add(image.getDestination());
              }
            });
    return page;
  }
}
