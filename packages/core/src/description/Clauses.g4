// The outline of a description file: a series of `name = value`. Which names open a clause, and which belong
// to the clause before (as in ALIASES), depends on the model's plugin and is settled in read-clauses.ts.
grammar Clauses;

description : assignment+ EOF ;
assignment  : (WORD | QUOTED) EQUALS (WORD | QUOTED | PUNCTUATION)* ;

EQUALS      : '=' ;
PUNCTUATION : '::=' | [;:] ;
QUOTED      : '"""' | '"' ~["\r\n]* '"' ;
WORD        : ~[\u0000- =;:"]+ ;
BLANK       : [\u0000- ]+ -> skip ;
