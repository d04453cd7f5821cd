(* Method hybrid, over Q, in the variable t. The result is certified. *)
(* Written by Uncouple. *)

(* The equations. *)
equations = {
    t*u''[t] + u'[t] + (-a*t - a)*u[t] == 1
};

(* What each new unknown stands for. *)
definitions = {};

(* The way back. *)
wayBack = {
    u[t] == u[t],
    v[t] == t/a*u'[t] - t/a
};

(* P and any S of Z = P Y + S, where Z stacks each equation's unknown and its derivatives. *)
transformation = {
    {1, 0},
    {0, a/t}
};
shift = {0, 1};

(* M and any R of the system Y' = M Y + R. *)
inputMatrix = {
    {0, a/t},
    {t + 1, 0}
};
inputRhs = {1, 0};

(* These are assumed not to be zero. *)
nonzero = {a};
