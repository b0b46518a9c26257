// LANGUAGE = PROSITE: patterns as the database writes them, and groups in parentheses.
grammar Prosite;

pattern  : START? HYPHEN? elements (HYPHEN? END)? PERIOD? EOF ;
elements : element (HYPHEN? element)* ;
element  : (LETTER | anyOf | noneOf | OPEN elements CLOSE) bounds* ;
anyOf    : OPEN_SQUARE START? LETTER+ END? CLOSE_SQUARE ;
noneOf   : OPEN_CURLY LETTER+ CLOSE_CURLY ;
bounds   : OPEN NUMBER (COMMA NUMBER)? CLOSE ;

OPEN         : '(' ;
CLOSE        : ')' ;
OPEN_SQUARE  : '[' ;
CLOSE_SQUARE : ']' ;
OPEN_CURLY   : '{' ;
CLOSE_CURLY  : '}' ;
START        : '<' ;
END          : '>' ;
PERIOD       : '.' ;
COMMA        : ',' ;
// A pattern pasted from a paper has typographic dashes.
HYPHEN       : [\-\u2010-\u2014\u2212] ;
LETTER       : [A-Za-z] ;
NUMBER       : [0-9]+ ;
BLANK        : [\u0000- ]+ -> skip ;
