// The WHERE clause, and the language of sizes. Only parentheses recurse, so a long formula takes no stack.
grammar Where;

// A symbol may hold operators and digits, so parse-where.ts retypes the tokens before a colon as SYMBOL.
tokens { SYMBOL }

where   : (entry SEMICOLON?)+ EOF ;
entry   : SYMBOL+ COLON QUOTED SIZE EQUALS? sum ;

sum     : product (operators += (PLUS | MINUS) product)* ;
product : power (operators += (TIMES | OVER) power)* ;
// Grouped from the right, each sign applying to the whole power after it: -a^-b^c is -(a^(-(b^c))).
power   : operand (CARET operand)* ;
operand : (PLUS | MINUS)* (NUMBER | name = (NAME | SIZE) call? | OPEN sum CLOSE) ;
call    : OPEN (sum (COMMA sum)*)? CLOSE ;

SIZE      : [Ss] [Ii] [Zz] [Ee] ;
NAME      : LETTER (LETTER | [0-9'])* ;
NUMBER    : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([Ee] [+\-]? [0-9]+)? ;
QUOTED    : '"""' | '"' ~["\r\n]* '"' ;
// Each operator also has the forms that text copied from a PDF has.
PLUS      : '+' ;
MINUS     : [\-\u2212\u2013] ;
TIMES     : [*\u2217\u00d7] ;
OVER      : '/' ;
CARET     : [^\u02c6] ;
OPEN      : '(' ;
CLOSE     : ')' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
EQUALS    : '=' ;
BLANK     : [\u0000- ]+ -> skip ;
OTHER     : ~["] ;

fragment LETTER : [A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0370-\u1fff\u3040-\ud7a3] ;
