---- MODULE UndirectedGraphs ----
\* Undirected graphs. A graph is a record [node, edge] of a set and a set of edges {a, b}. A loop is {a}.
LOCAL INSTANCE Naturals
LOCAL INSTANCE Sequences
LOCAL INSTANCE FiniteSets

LOCAL PossibleEdges(nodes) == {{a, b} : a, b \in nodes}

LOCAL WalksAlongEdges(p, G) == Len(p) > 0 /\ \A k \in 2 .. Len(p) : {p[k - 1], p[k]} \in G.edge

LOCAL ComponentOf(n, G) ==
    LET RECURSIVE Grow(_)
        Grow(reached) ==
            LET more == UNION {e \in G.edge : e \cap reached # {}}
            IN  IF more \subseteq reached THEN reached ELSE Grow(reached \cup more)
    IN  Grow({n})

\* Whether G has just the fields node and edge, and each edge is a set of one or two of its nodes.
IsUndirectedGraph(G) == DOMAIN G = {"node", "edge"} /\ G.edge \subseteq PossibleEdges(G.node)

\* Whether G is an undirected graph in which each edge joins two different nodes.
IsLoopFreeUndirectedGraph(G) == IsUndirectedGraph(G) /\ \A e \in G.edge : Cardinality(e) = 2

\* The graphs made of some nodes of G and some of the edges between them.
UndirectedSubgraph(G) ==
    UNION {[node : {kept}, edge : SUBSET (G.edge \cap PossibleEdges(kept))] : kept \in SUBSET G.node}

\* The sequences of one or more nodes that follow the edges of G. The checker can test membership, but not list them.
Path(G) == {p \in Seq(G.node) : WalksAlongEdges(p, G)}

\* The paths of G that visit no node twice.
SimplePath(G) ==
    {p \in UNION {[1 .. size -> G.node] : size \in 1 .. Cardinality(G.node)} :
        WalksAlongEdges(p, G) /\ Cardinality({p[k] : k \in DOMAIN p}) = Len(p)}

\* Whether a path of G leads from m to n. Each node is connected to itself.
AreConnectedIn(m, n, G) == m \in G.node /\ n \in ComponentOf(m, G)

\* The largest sets of nodes that are all connected to each other.
ConnectedComponents(G) == {ComponentOf(n, G) : n \in G.node}

\* Whether G has exactly one connected component.
IsStronglyConnected(G) == ConnectedComponents(G) = {G.node}

\* All undirected graphs whose set of nodes is S, with or without loops.
UndirectedGraphs(S) == [node : {S}, edge : SUBSET PossibleEdges(S)]
====
