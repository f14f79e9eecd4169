package varsharp.launcher.play;

import java.io.IOException;

/** What the page can ask for. */
record Routes(Workspace workspace, Runner runner) {
    Reply post(String path, Form form) throws IOException {
        return switch (path) {
            case "workspace" -> Reply.json(workspace::describe);
            case "changes" -> Reply.json(json -> workspace.writeChanges(form.all("version"), json));
            case "save" -> Reply.json(workspace.save(form));
            case "draft" -> Reply.json(workspace.keepDraft(form));
            case "check" -> runner.check(form);
            case "run" -> runner.run(form);
            case "explore" -> runner.explore(form);
            case "progress" -> runner.progress(form);
            case "cancel" -> runner.cancel(form);
            default -> throw Refusal.notFound();
        };
    }
}
