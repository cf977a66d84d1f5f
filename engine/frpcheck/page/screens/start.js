// The first screen.

import { catalog } from "../state/catalog.js";
import { h } from "../kit/dom.js";
import { askForMember } from "../member/naming.js";
import { chooseFiles, openExample } from "./opening.js";
import { button, icon } from "../kit/parts.js";
import { counted } from "../kit/words.js";

export function startScreen() {
  const example = ({ name, title, members }) =>
    button(
      h("span", h("strong", title), h("span.quiet", `An example with ${counted(members, "member")}`)),
      () => openExample(name),
      { class: "choice" },
    );
  return h(
    "div.start",
    h("h1", { id: "title", tabindex: -1 }, "Check a design reinforced with FRP bars"),
    h("p.lead", "See whether each member complies, by which clause, and where the documents disagree."),
    h(
      "div.drop",
      icon("M8 10.5V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10"),
      h("h2", "Drop the design or schedule here"),
      h("p.quiet", "Excel, CSV, YAML or JSON. A table of forces or a decisions file can come with it."),
      button("Choose files", chooseFiles, { class: "primary" }),
    ),
    h("h2.minor", "Or start without a file"),
    h(
      "div.choices",
      catalog.examples.map(example),
      button(
        h("span", h("strong", "Enter a member"), h("span.quiet", "Type it in from the drawings")),
        () => askForMember(),
        { class: "choice" },
      ),
    ),
    h(
      "p.quiet.fine",
      `Checks against ${catalog.documents.join(", ")}.`,
      h("br"),
      "Nothing leaves this computer. Your work stays in this browser until you close the design.",
    ),
  );
}
