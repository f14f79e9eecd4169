package varsharp.launcher.play;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The samples in the order of the standard's chapter, as {@code course.txt} lists them. */
final class Course {
    private Course() {}

    /**
     * A sample, and something to try with it.
     *
     * @param path under {@code samples}
     */
    record Lesson(String chapter, String path, String title, String hint, String text) {}

    static List<Lesson> lessons() throws IOException {
        List<Lesson> lessons = new ArrayList<>();
        String chapter = "";
        for (String line : Assets.text("course.txt").lines().toList()) {
            if (line.startsWith("# ")) {
                chapter = line.substring(2);
            } else if (!line.isBlank()) {
                String[] parts = line.split(" \\| ", 3);
                lessons.add(new Lesson(chapter, parts[0], parts[1], parts[2], Assets.text("samples/" + parts[0])));
            }
        }
        return lessons;
    }
}
