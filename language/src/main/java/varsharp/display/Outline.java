package varsharp.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import varsharp.declarations.Annotation;
import varsharp.declarations.Annotations;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;
import varsharp.symbols.Accessibility;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;

/** What the library's part of one layout shows, as declared by the attributes of {@code support/Shown.cs}. */
public final class Outline {
    public static final int ABSENT = -1;

    /** That of anything but an object or struct. */
    public static final Outline NONE = new Outline(0);

    /** The part that a field plays in a collection, or in one of its entries. Each is an attribute of that name. */
    public enum Part {
        ITEMS,
        HOLDER,
        KEYS,
        USED,
        COUNT,
        HEAD,
        VACANT,
        REVERSED,
        ITEM,
        KEY,
        BEFORE,
        AFTER
    }

    /**
     * A field that has a name for the program.
     *
     * @param conditionSlot the field that must read as {@code condition} for this to be shown, or {@link #ABSENT}
     */
    public record Property(String name, int slot, int conditionSlot, String condition) {}

    private final int[] parts = new int[Part.values().length];
    private final Property[] bySlot;
    private final List<Property> properties = new ArrayList<>();
    private List<Template> templates = List.of();
    private String title;
    private String cure;
    private boolean vacancy;

    private Outline(int size) {
        Arrays.fill(parts, ABSENT);
        bySlot = new Property[size];
    }

    /** Reads symbols, so the caller holds their lock. */
    static Outline read(Layout layout) {
        if (!(layout.subject() instanceof NamedType type)) {
            return NONE;
        }
        Outline outline = new Outline(layout.size());
        boolean statics = layout.role() == Layout.Role.STATICS;
        for (NamedType level = type; level != null; level = statics ? null : level.baseType()) {
            if (level.isLibrary()) {
                for (Annotation annotation : Annotations.of(level)) {
                    outline.add(annotation, level, layout);
                }
            }
        }
        for (int i = 0; i < layout.size(); i++) {
            if (outline.bySlot[i] == null && isPublic(layout.slot(i))) {
                outline.bySlot[i] = new Property(layout.slot(i).name(), i, ABSENT, null);
            }
            if (outline.bySlot[i] != null) {
                outline.properties.add(outline.bySlot[i]);
            }
        }
        return outline;
    }

    /** The slot of the field that plays a part, or {@link #ABSENT}. */
    public int slot(Part part) {
        return parts[part.ordinal()];
    }

    public boolean has(Part part) {
        return slot(part) != ABSENT;
    }

    public boolean isCollection() {
        return has(Part.ITEMS) || has(Part.KEYS);
    }

    /** Whether this is a node of a chain or tree, or an element of a table. */
    public boolean isEntry() {
        return has(Part.ITEM) || has(Part.KEY);
    }

    /** The public fields and automatic properties, and the fields that are declared shown. */
    public List<Property> properties() {
        return properties;
    }

    /** What the program calls a field, or null if it has no name there. */
    public String nameOf(int slot) {
        return slot < bySlot.length && bySlot[slot] != null ? bySlot[slot].name() : null;
    }

    /** What a path calls an object of this type, in place of the type's name; or null. */
    public String title() {
        return title;
    }

    /** What makes an object of this type let go of what it holds, in words; or null. */
    public String cure() {
        return cure;
    }

    public boolean isWritten() {
        return !templates.isEmpty();
    }

    List<Template> templates() {
        return templates;
    }

    /** Whether a key of this type marks an unused position. */
    boolean isVacancy() {
        return vacancy;
    }

    private void add(Annotation annotation, NamedType level, Layout layout) {
        List<String> texts = annotation.texts();
        if (annotation.member() == null) {
            if (layout.role() != Layout.Role.STATICS) {
                addToType(annotation, level, layout);
            }
            return;
        }
        int slot = find(annotation.member(), level, layout);
        if (slot == ABSENT) {
            return;
        }
        if (annotation.name().equals("Shown")) {
            String[] condition = texts.size() > 1 ? texts.get(1).split("=", 2) : null;
            bySlot[slot] = condition == null
                    ? new Property(texts.getFirst(), slot, ABSENT, null)
                    : new Property(texts.getFirst(), slot, require(condition[0], level, layout), condition[1]);
        }
        for (Part part : Part.values()) {
            if (part.name().equals(annotation.name().toUpperCase(Locale.ROOT)) && !has(part)) {
                parts[part.ordinal()] = slot;
            }
        }
    }

    /** Derived classes come first, and win. */
    private void addToType(Annotation annotation, NamedType level, Layout layout) {
        switch (annotation.name()) {
            case "Called" -> title = title == null ? annotation.texts().getFirst() : title;
            case "FreedBy" -> cure = cure == null ? annotation.texts().getFirst() : cure;
            case "Vacant" -> vacancy = true;
            case "Written" -> {
                if (templates.isEmpty()) {
                    templates = annotation.texts().stream()
                            .map(text -> Template.parse(text, name -> require(name, level, layout)))
                            .toList();
                }
            }
            default -> {}
        }
    }

    private static int require(String field, NamedType type, Layout layout) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            int slot = find(field, level, layout);
            if (slot != ABSENT) {
                return slot;
            }
        }
        throw new IllegalStateException(type + " shows '" + field + "', which it does not store");
    }

    private static int find(String field, NamedType level, Layout layout) {
        for (int i = 0; i < layout.size(); i++) {
            if (layout.slot(i).symbol() instanceof FieldSymbol symbol
                    && symbol.name().equals(field)
                    && symbol.containingType().definition() == level.definition()) {
                return i;
            }
        }
        return ABSENT;
    }

    private static boolean isPublic(Slot slot) {
        if (!slot.isHidden() || !(slot.symbol() instanceof FieldSymbol field)) {
            return false;
        }
        MemberSymbol member = field.associated() == null ? field : field.associated();
        return member.accessibility() == Accessibility.PUBLIC && Outlines.isPublic(field.containingType());
    }
}
