S She enjoys to swim in sea .
A 2 4|||R:VERB:FORM|||swimming|||REQUIRED|||-NONE-|||0
A 5 5|||M:DET|||the|||REQUIRED|||-NONE-|||0

S The café opens at nine .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||1

S He is interested to join a clubs .
A 3 4|||R:PART|||in|||REQUIRED|||-NONE-|||0
A 4 5|||R:VERB:FORM|||joining|||REQUIRED|||-NONE-|||0
A 6 7|||R:NOUN:NUM|||club|||REQUIRED|||-NONE-|||0
A 3 4|||R:PART|||in|||REQUIRED|||-NONE-|||1
A 4 5|||R:VERB:FORM|||joining|||REQUIRED|||-NONE-|||1
A 5 6|||U:DET||||||REQUIRED|||-NONE-|||1

S It depends of the weather .
A 2 3|||R:PREP|||on|||REQUIRED|||-NONE-|||0

