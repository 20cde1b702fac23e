// Starts the page with glyphc inside it, as studio.html.
import { start } from "../page/main.js";
import { messageOf, notify } from "../page/parts/notice.js";
import { onDraftForgotten, resumeDraft } from "./drafts.js";
import { takeLinkedProject } from "./link.js";
import { startOpening, takeDrop } from "./opening.js";
import { keepNow, project, useDraft } from "./project.js";
import { unsavedDraft } from "./switching.js";

async function openFirstProject() {
  const { sample } = (await project.answer("meta")).reply;
  const linked = await takeLinkedProject().catch((error) => notify(messageOf(error), true));
  // A browser that keeps nothing says so after the first edit.
  const kept = linked ? undefined : await resumeDraft().catch(() => undefined);
  useDraft(kept ?? unsavedDraft(linked ? "a link" : "the sample", linked ?? { text: sample }));
  if (linked) await keepNow();
  onDraftForgotten(keepNow);
  startOpening();
  return { ...project, takeDrop };
}

start(openFirstProject());
