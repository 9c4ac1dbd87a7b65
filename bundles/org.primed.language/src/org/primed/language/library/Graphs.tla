---- MODULE Graphs ----
\* Directed graphs. A graph is a record [node, edge] of a set and a set of pairs <<from, to>>.
EXTENDS Naturals, Sequences, FiniteSets, SequencesExt, Relation

LOCAL FollowsEdges(p, G) == \A k \in 2 .. Len(p) : <<p[k - 1], p[k]>> \in G.edge

\* Whether G has just the fields node and edge, and each edge is a pair of its nodes.
IsDirectedGraph(G) == DOMAIN G = {"node", "edge"} /\ \A e \in G.edge : e \in G.node \X G.node

\* The graphs made of some nodes of G and some of the edges between them.
DirectedSubgraph(G) ==
    UNION {[node : {kept}, edge : SUBSET {e \in G.edge : e \in kept \X kept}] : kept \in SUBSET G.node}

\* G with every edge turned round.
Transpose(G) == [node |-> G.node, edge |-> {<<to, from>> : <<from, to>> \in G.edge}]

\* Whether G is a directed graph that has each edge in both directions.
IsUndirectedGraph(G) == IsDirectedGraph(G) /\ Transpose(G) = G

\* The subgraphs of G that have each edge in both directions.
UndirectedSubgraph(G) == {part \in DirectedSubgraph(G) : Transpose(part) = part}

\* The sequences of one or more nodes that follow the edges of G. The checker can test membership, but not list them.
Path(G) == {p \in Seq(G.node) : Len(p) > 0 /\ FollowsEdges(p, G)}

\* The paths of G that visit no node twice.
SimplePath(G) ==
    UNION {{p \in [1 .. Cardinality(visited) -> visited] : ToSet(p) = visited /\ FollowsEdges(p, G)}
           : visited \in (SUBSET G.node) \ {{}}}

\* The nodes that an edge leads to from n.
Successors(G, n) == {to \in G.node : <<n, to>> \in G.edge}

\* The nodes that an edge leads to from a node in S.
AllSuccessors(G, S) == {to \in G.node : \E from \in S : <<from, to>> \in G.edge}

\* The nodes from which an edge leads to n.
Predecessors(G, n) == {from \in G.node : <<from, n>> \in G.edge}

\* The nodes from which an edge leads to a node in S.
AllPredecessors(G, S) == {from \in G.node : \E to \in S : <<from, to>> \in G.edge}

\* The nodes that one or more edges lead to from n.
Descendants(G, n) ==
    LET RECURSIVE Grow(_)
        Grow(reached) ==
            LET more == AllSuccessors(G, reached)
            IN  IF more \subseteq reached THEN reached ELSE Grow(reached \cup more)
    IN  Grow(Successors(G, n))

\* The nodes from which one or more edges lead to n.
Ancestors(G, n) == Descendants(Transpose(G), n)

\* Whether a path of G leads from m to n. Each node is connected to itself.
AreConnectedIn(m, n, G) == m \in G.node /\ (m = n \/ n \in Descendants(G, m))

\* The function that maps each pair of nodes to whether a path leads from the first to the second.
ConnectionsIn(G) == ReflexiveTransitiveClosure([from, to \in G.node |-> <<from, to>> \in G.edge], G.node)

\* Whether a path leads from every node to every other.
IsStronglyConnected(G) == \A from \in G.node : G.node \ {from} \subseteq Descendants(G, from)

\* Whether G is a tree whose edges all point towards its root r.
IsTreeWithRoot(G, r) ==
    /\ IsDirectedGraph(G)
    /\ \A n \in G.node : /\ Cardinality(Successors(G, n)) = (IF n = r THEN 0 ELSE 1)
                         /\ AreConnectedIn(n, r, G)

\* The graph with the nodes and edges of both G and H.
GraphUnion(G, H) == [field \in {"node", "edge"} |-> G[field] \cup H[field]]

\* Whether U and V are disjoint, hold all nodes of G between them, and every edge runs from one to the other.
IsBipartiteWithPartitions(G, U, V) ==
    /\ \A n \in U : n \notin V
    /\ \A n \in G.node : n \in U \/ n \in V
    /\ \A e \in G.edge : e \in U \X V \/ e \in V \X U

\* Whether one or more edges lead from some node back to itself.
HasCycle(G) == \E n \in G.node : n \in Descendants(G, n)

\* Whether G is a directed graph without a cycle.
IsDag(G) == IsDirectedGraph(G) /\ ~HasCycle(G)

\* The number of edges that lead to n.
InDegree(G, n) == Cardinality(Predecessors(G, n))

\* The number of edges that lead from n.
OutDegree(G, n) == Cardinality(Successors(G, n))

\* The nodes that no edge leads to.
Roots(G) == G.node \ AllSuccessors(G, G.node)

\* The nodes that no edge leads from.
Leaves(G) == G.node \ AllPredecessors(G, G.node)

\* The graph without nodes.
EmptyGraph == [node |-> {}, edge |-> {}]

\* All directed graphs whose set of nodes is S.
Graphs(S) == [node : {S}, edge : SUBSET (S \X S)]
====
