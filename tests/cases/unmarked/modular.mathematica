(* Method dbz, over F_7, in the variable x. The result is certified. *)
(* Written by Uncouple. *)

(* Every number is a residue modulo this prime. *)
modulus = 7;

(* The equations. *)
equations = {
    y2''[x] == (x^2 + 1)/x*y2'[x] + 6*(x^2 + 1)/x^2*y2[x],
    y3'[x] == 3*y3[x]
};

(* What each new unknown stands for. *)
definitions = {};

(* P and any S of Z = P Y + S, where Z stacks each equation's unknown and its derivatives. *)
transformation = {
    {0, 1, 0},
    {1, 1/x, 0},
    {0, 0, 1}
};

(* M and any R of the system Y' = M Y + R. *)
inputMatrix = {
    {x, 0, 0},
    {1, 1/x, 0},
    {0, 0, 3}
};
