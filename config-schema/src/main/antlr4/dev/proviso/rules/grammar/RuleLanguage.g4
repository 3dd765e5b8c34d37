// The calls, values and conditions of rule files. docs/rule-reference.md says what they mean.
//
// One token of look-ahead decides every choice. So parsing needs no warm-up, and where it stops, the tree so far tells
// what was expected: CallBuilder and TermBuilder word the mistake from that.
grammar RuleLanguage;

// ---- Calls: db::Connection::exec(sql, ...) ----

call
    : '::'? qualified ('(' parameters? ')')? EOF
    ;

qualified
    : OPERATOR operator
    | '~'? plainWord templateArguments? ('::' qualified)?
    ;

// operator(), and else all up to the parameters: operator<<, operator[], operator new[], operator bool.
operator
    : '(' ')'
    | ~'('+
    ;

// They are skipped. In a call, a token such as '>>' counts as its single characters.
templateArguments
    : '<' (templateArguments | ~('<' | '>'))* '>'
    ;

// '_' skips a name, and 'void' alone stands for none.
parameters
    : ELLIPSIS
    | word (',' parameters)?
    ;

// ---- Values and conditions: bytes(buf) >= size + 1 ----

// A value is a term that is one of the call's values, with any members and elements after it.
term
    : conditional EOF
    ;

conditional
    : disjunction ('?' conditional ':' conditional)?
    ;

disjunction : conjunction ('||' conjunction)* ;
conjunction : bitOr ('&&' bitOr)* ;
bitOr       : bitXor ('|' bitXor)* ;
bitXor      : bitAnd ('^' bitAnd)* ;
bitAnd      : equality ('&' equality)* ;

// Unlike C's, comparisons do not chain.
equality    : relation (('==' | '!=') relation)? ;
relation    : shift (('<' | '<=' | '>' | '>=') shift | IN shift '..' shift)? ;

shift       : sum (('<<' | '>>') sum)* ;
sum         : product (('+' | '-') product)* ;
product     : unary (('*' | '/' | '%') unary)* ;

unary
    : ('!' | '-' | '+' | '~' | '&' | '*') unary
    | primary selector*
    ;

// A member whose name starts with '$' is a ghost field.
selector
    : ('.' | '->') name
    | '[' conditional ']'
    ;

primary
    : '(' conditional ')'
    | NUMBER
    | CHARACTER
    | SEARCH ('(' conditional ',' STRING ')')?
    | (IDENTIFIER | IN | OPERATOR | '::' word) ('::' word)* ('(' (conditional (',' conditional)*)? ')')?
    ;

name
    : '::'? word ('::' word)*
    ;

// No word is reserved: a parameter may be called 'in'.
word        : plainWord | OPERATOR ;
plainWord   : IDENTIFIER | IN | SEARCH ;

// ---- Tokens ----

IN          : 'in' ;
OPERATOR    : 'operator' ;

// The functions that take a regular expression.
SEARCH      : 'matches' | 'printed' | 'not_printed' | 'scanned' ;

IDENTIFIER  : LETTER (LETTER | [0-9])* ;

// As in C: decimal, 0x, 0b or octal, with any suffix of u and l. Underscores are skipped.
NUMBER      : [0-9] (LETTER | [0-9])* ;
CHARACTER   : 'L'? '\'' ('\\' . | ~'\\') ~'\''* '\'' ;

// Backslashes stay as they are, for the regular expression.
STRING      : '"' ('\\' . | ~["\\])* '"' ;

ELLIPSIS    : '...' | '\u2026' ;
SPACE       : [\t-\r\u001C-\u001F\p{Z}]+ -> skip ;

// Any other character. It may stand in an operator's name or among template arguments.
STRAY       : . ;

fragment LETTER : [_$\p{L}] ;
