---- MODULE GraphViz ----
\* Graphs in the DOT language of Graphviz.
LOCAL INSTANCE Sequences
LOCAL INSTANCE SequencesExt
LOCAL INSTANCE TLC

\* The graph G, a record [node, edge], as a string of DOT. VL(n) labels the node n, and EL(e) the edge e.
DotDiGraph(G, VL(_), EL(_)) ==
    LET nodes == SetToSeq(G.node)
        Id(n) == ToString(SelectInSeq(nodes, LAMBDA other : other = n))
        Label(text) == "[label=" \o ToString(text) \o "];"
        AddNode(dot, n) == dot \o Id(n) \o Label(VL(n))
        AddEdge(dot, e) == dot \o Id(e[1]) \o "->" \o Id(e[2]) \o Label(EL(e))
    IN  FoldLeft(AddEdge, FoldLeft(AddNode, "digraph MyGraph {", nodes), SetToSeq(G.edge)) \o "}"
====
