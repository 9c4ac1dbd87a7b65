---------------------- MODULE AlternatingBit ----------------------
(* A sender passes the messages 1..Count to a receiver over      *)
(* channels that may lose anything. Each message carries one     *)
(* bit, and is sent again until that bit comes back.             *)
(*                                                               *)
(* Press F11: this model passes. Overtaking.tla does not.        *)
EXTENDS Naturals, Sequences

CONSTANTS Count,     \* how many messages there are to send
          Capacity   \* how many a channel holds

VARIABLES sender,    \* the message on offer, and its bit
          expected,  \* the bit that the receiver waits for
          received,  \* the messages that it has accepted
          data,      \* the channel to the receiver
          acks       \* the channel back

vars == <<sender, expected, received, data, acks>>

Bit == {0, 1}
Packet == [msg : 1..Count, bit : Bit]

TypeOK == /\ sender \in [msg : 1..Count + 1, bit : Bit]
          /\ expected \in Bit
          /\ received \in Seq(1..Count)
          /\ data \in Seq(Packet)
          /\ acks \in Seq(Bit)

Init == /\ sender = [msg |-> 1, bit |-> 0]
        /\ expected = 0
        /\ received = <<>>
        /\ data = <<>>
        /\ acks = <<>>

Without(channel, i) ==
    SubSeq(channel, 1, i - 1) \o SubSeq(channel, i + 1, Len(channel))

Send == /\ sender.msg <= Count
        /\ Len(data) < Capacity
        /\ data' = Append(data, sender)
        /\ UNCHANGED <<sender, expected, received, acks>>

\* The receiver takes the packet at position i of its channel.
Receive(i) ==
    /\ i \in DOMAIN data
    /\ data' = Without(data, i)
    /\ IF data[i].bit = expected
         THEN /\ received' = Append(received, data[i].msg)
              /\ expected' = 1 - expected
         ELSE UNCHANGED <<received, expected>>
    /\ UNCHANGED <<sender, acks>>

SendAck == /\ Len(acks) < Capacity
           /\ acks' = Append(acks, 1 - expected)
           /\ UNCHANGED <<sender, expected, received, data>>

ReceiveAck ==
    /\ acks # <<>>
    /\ acks' = Tail(acks)
    /\ IF Head(acks) = sender.bit
         THEN sender' = [msg |-> sender.msg + 1,
                         bit |-> 1 - sender.bit]
         ELSE UNCHANGED sender
    /\ UNCHANGED <<expected, received, data>>

LoseData == /\ \E i \in DOMAIN data : data' = Without(data, i)
            /\ UNCHANGED <<sender, expected, received, acks>>

LoseAck == /\ \E i \in DOMAIN acks : acks' = Without(acks, i)
           /\ UNCHANGED <<sender, expected, received, data>>

Next == \/ Send \/ Receive(1) \/ LoseData
        \/ SendAck \/ ReceiveAck \/ LoseAck

Spec == /\ Init /\ [][Next]_vars
        /\ WF_vars(Send) /\ SF_vars(Receive(1))
        /\ WF_vars(SendAck) /\ SF_vars(ReceiveAck)
-------------------------------------------------------------------
\* No message is skipped, repeated or out of order.
InOrder == /\ Len(received) <= Count
           /\ \A i \in DOMAIN received : received[i] = i

AllArrive == <>(Len(received) = Count)
===================================================================
