/** A short play written for the demo, in Fountain. */
export const ONE_ACT = `Title: The Last Ferry

# Characters

NELL, who sells the tickets
MR. ABARA, who has missed it before
PIP, with a cello
THE CAPTAIN

# Act One

## The waiting room

Night. Rain on a tin roof. NELL is counting coins.

MR. ABARA
Has it gone?

NELL
It has not come. It cannot go until it has come.

MR. ABARA
That was not my experience on Tuesday.

## The cello

PIP backs in, dragging a case taller than she is.

PIP
One and a half to the island, please.

NELL
Is the half under twelve?

PIP
It is two hundred and four.

NELL & MR. ABARA
Then it pays in full.

# Act Two

## The jetty

THE CAPTAIN (O.S.)
Anyone for the island?

PIP
We can't see you!

THE CAPTAIN
I can't see you either. I find it restful.

## The last ticket

NELL
(closing the shutter)
You could have been home an hour ago.

MR. ABARA
I live behind the post office. I only come for the conversation.

NELL
I know. I have been selling you the same ticket since March.

> BLACKOUT.
`;
