package dev.proviso.frontend.source.syntax;

import dev.proviso.frontend.source.preprocessor.Token;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.dom.parser.c.GCCScannerExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.cpp.GPPScannerExtensionConfiguration;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.Keywords;
import org.eclipse.cdt.core.parser.util.CharArrayIntMap;
import org.eclipse.cdt.internal.core.parser.scanner.TokenUtil;

/** CDT's numbers for the tokens of one dialect. */
final class TokenTypes {
    /** GCC 13, as CDT's configurations count versions. */
    private static final int GCC_VERSION = 13 << 16;

    private final Map<String, Integer> types = new HashMap<>();

    /** The predefined macros tell the dialect. */
    TokenTypes(boolean cxx, Map<String, String> macros) {
        CharArrayIntMap keywords = new CharArrayIntMap(256, -1);
        if (cxx) {
            Keywords.addKeywordsCpp(keywords);
            keywords.putAll(new GPPScannerExtensionConfiguration(GCC_VERSION).getAdditionalKeywords());
        } else {
            Keywords.addKeywordsC(keywords);
            keywords.putAll(new GCCScannerExtensionConfiguration(GCC_VERSION).getAdditionalKeywords());
        }
        for (int i = 0; i < keywords.size(); i++) {
            types.put(new String(keywords.keyAt(i)), keywords.get(i));
        }
        for (int type = IToken.tCOLONCOLON; type <= IToken.tDIV; type++) {
            types.put(new String(TokenUtil.getImage(type)), type);
        }
        types.put("<=>", IToken.tTHREEWAYCOMPARISON);
        types.remove("_Pragma");
        if (macros.containsKey("__cpp_char8_t")) {
            types.put("char8_t", IToken.t_char8_t);
        }
        if (!cxx && !macros.containsKey("__STDC_VERSION__")) {
            types.remove("restrict");
        }
    }

    int of(Token token) {
        String text = token.text();
        return switch (token.kind()) {
            case WORD -> types.getOrDefault(text, IToken.tIDENTIFIER);
            case PUNCTUATOR -> types.getOrDefault(text, IToken.tUNKNOWN_CHAR);
            case HALF_SHIFT -> IToken.tGT_in_SHIFTR;
            case NUMBER -> isFloating(text) ? IToken.tFLOATINGPT : IToken.tINTEGER;
            case STRING -> text.endsWith("\"") ? stringType(text) : IToken.tUSER_DEFINED_STRING_LITERAL;
            case CHARACTER -> text.endsWith("'") ? characterType(text) : IToken.tUSER_DEFINED_CHAR_LITERAL;
            case HEADER_NAME, POSTPONED, INVALID, END -> IToken.tUNKNOWN_CHAR;
        };
    }

    private static boolean isFloating(String number) {
        char exponent = number.length() > 1 && (number.charAt(1) | 0x20) == 'x' ? 'p' : 'e';
        for (int i = 0; i < number.length() && number.charAt(i) != '_'; i++) {
            if (number.charAt(i) == '.' || (number.charAt(i) | 0x20) == exponent) {
                return true;
            }
        }
        return false;
    }

    private static int stringType(String literal) {
        return switch (literal.substring(0, literal.indexOf('"'))) {
            case "L" -> IToken.tLSTRING;
            case "u" -> IToken.tUTF16STRING;
            case "U" -> IToken.tUTF32STRING;
            default -> IToken.tSTRING;
        };
    }

    private static int characterType(String literal) {
        return switch (literal.substring(0, literal.indexOf('\''))) {
            case "L" -> IToken.tLCHAR;
            case "u" -> IToken.tUTF16CHAR;
            case "U" -> IToken.tUTF32CHAR;
            default -> IToken.tCHAR;
        };
    }
}
