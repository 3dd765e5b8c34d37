package dev.proviso.frontend.type;

/** Which data members of a library's classes the engine and the rules see, whichever front end reads them. */
public final class LibraryMembers {
    private LibraryMembers() {}

    /** The language fills the members of a braced list, so rules may read them. */
    public static boolean isHidden(String className, String member, boolean isPublic) {
        return !className.equals("std::initializer_list") && (!isPublic || isReserved(className, member));
    }

    /** C's structs have members such as {@code __val} that their macros name. */
    private static boolean isReserved(String className, String name) {
        return name.length() > 1
                && name.charAt(0) == '_'
                && (Character.isUpperCase(name.charAt(1)) || (name.charAt(1) == '_' && className.contains("::")));
    }
}
