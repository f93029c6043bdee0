package dev.burin.io.internal.step.text;

import java.util.List;

/** One numbered entity. The values are a simple entity's attributes; a complex one's are in its {@link #part}s. */
public final class Entity extends Values {
    private final List<String> types;

    Entity(StepFile file, int id, List<String> types, int open) {
        super(file, id, open, 0);
        this.types = types;
    }

    public int id() {
        return id;
    }

    /** Returns a simple entity's type. A complex one's is empty. */
    public String type() {
        return isComplex() ? "" : types.get(0);
    }

    public boolean isComplex() {
        return file.text[open - 1] == '=';
    }

    /** Tells whether the entity is of a type, or has it as a part. Subtypes do not count. */
    public boolean is(String type) {
        return types.contains(type);
    }

    /** Tells whether its type's name, or any part's, ends in some way, as the names of a family of subtypes do. */
    public boolean isAny(String suffix) {
        for (String type : types) {
            if (type.endsWith(suffix)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns the attributes that one type declares, whether the entity is simple or complex.
     *
     * @param inherited how many attributes come before them in a simple entity
     */
    public Values part(String type, int inherited) {
        if (!isComplex()) {
            return inherited == 0 ? this : new Values(file, id, open, inherited);
        }
        Integer partOpen = partsOf(file.text, open).get(type);
        if (partOpen == null) {
            throw new IllegalArgumentException(this + " is not a " + type);
        }
        return new Values(file, id, partOpen, 0);
    }

    /** Returns the name of a representation or of an item in one, or nothing if it only says that there is none. */
    public String name() {
        String holder = is("REPRESENTATION") ? "REPRESENTATION" : "REPRESENTATION_ITEM";
        String name = isComplex() && !is(holder) ? "" : part(holder, 0).text(0);
        return name.equals("NONE") || name.equals("#" + id) ? "" : name;
    }

    /** Returns the complaint that the entity is not one that Burin reads as some kind of thing. */
    public IllegalArgumentException unknownAs(String kind) {
        return new IllegalArgumentException(this + " is not " + kind + " that Burin reads");
    }

    @Override
    public String toString() {
        return "#" + id + " (" + String.join(" ", types) + ")";
    }
}
