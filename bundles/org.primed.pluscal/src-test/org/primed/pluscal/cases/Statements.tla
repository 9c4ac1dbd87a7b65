---- MODULE Statements ----
EXTENDS Integers, Sequences, TLC
(* --algorithm Statements
variables count = 0, table = [i \in 1..2 |-> [size |-> 0]]; mode \in {"a", "b"}; last
define
  Full == count = 3
end define;
begin
  fill: while ~Full do
    with i \in 1..2, step = 1 do
      table[i].size := @ + step || count := count + 1 || table[3 - i].size := count;
    end with;
    either
      await count > 1;
    or
      rest: print count
    end either;
  end while;
  if mode = "a" then
    last := count = 3
  elsif mode = "b" then
    goto fill;
  else
    skip
  end if;
  check: assert last;
end algorithm *)
====
