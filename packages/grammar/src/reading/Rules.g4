// The RULES clause. TEXT tokens that touch are one run of characters, which parse-rules.ts splits into symbols
// as the SYMBOLS clause says. A dash is a token of its own so that an arrow needs no blank before it.
grammar Rules;

rules      : production? (SEMICOLON production?)* EOF ;
production : head ARROW side (BAR side)* ;
head       : (TEXT | QUOTED)+ ;
side       : (TEXT | QUOTED)* ;

ARROW     : '->' | '::=' | '\u2192' ;
BAR       : '|' ;
SEMICOLON : ';' ;
RESERVED  : [:=] ;
QUOTED    : '"""' | '"' ~["\r\n]* '"' ;
TEXT      : ~[\u0000- =;:"|\u2192\-]+ | '-' ;
BLANK     : [\u0000- ]+ -> skip ;
