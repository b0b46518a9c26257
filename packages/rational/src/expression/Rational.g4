// LANGUAGE = RATIONAL. Under SYMBOLS = LETTERS a WORD holds several symbols, and a suffix binds to the last.
grammar Rational;

expression : union EOF ;
union      : sequence (BAR sequence)* ;
sequence   : factor (DOT? factor)* ;
factor     : (WORD | QUOTED | OPEN union? CLOSE) suffix* ;
suffix     : STAR | PLUS | QUESTION | BOUNDS ;

BAR      : '|' ;
DOT      : '.' ;
OPEN     : '(' ;
CLOSE    : ')' ;
STAR     : '*' ;
PLUS     : '+' ;
QUESTION : '?' ;
BOUNDS   : '{' SPACE* NUMBER SPACE* (',' SPACE* (NUMBER SPACE*)?)? '}' ;
BRACE    : [{}] ;
RESERVED : [=;:] ;
QUOTED   : '"""' | '"' ~["\r\n]* '"' ;
WORD     : ~[\u0000- =;:"|.()*+?{}]+ ;
BLANK    : SPACE+ -> skip ;

fragment NUMBER : [0-9]+ ;
fragment SPACE  : [\u0000- ] ;
