---- MODULE SVG ----
\* Pictures of states. Each attrs is a record of strings, or <<>>; an underscore in a field's name stands for a hyphen.
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences
LOCAL INSTANCE TLC

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

LOCAL Spelled(numbers) == [name \in DOMAIN numbers |-> ToString(numbers[name])]

\* An element with the given tag, attributes, sequence of child elements and text.
SVGElem(_name, _attrs, _children, _innerText) ==
    [name |-> _name, attrs |-> _attrs, children |-> _children, innerText |-> _innerText]

\* A line from (x1, y1) to (x2, y2).
Line(x1, y1, x2, y2, attrs) == SVGElem("line", Spelled([x1 |-> x1, y1 |-> y1, x2 |-> x2, y2 |-> y2]) @@ attrs, <<>>, "")

\* A circle of radius r around (cx, cy).
Circle(cx, cy, r, attrs) == SVGElem("circle", Spelled([cx |-> cx, cy |-> cy, r |-> r]) @@ attrs, <<>>, "")

\* A rectangle of width w and height h whose top left corner is (x, y).
Rect(x, y, w, h, attrs) == SVGElem("rect", Spelled([x |-> x, y |-> y, width |-> w, height |-> h]) @@ attrs, <<>>, "")

\* The string text at (x, y).
Text(x, y, text, attrs) == SVGElem("text", Spelled([x |-> x, y |-> y]) @@ attrs, <<>>, text)

\* The picture at the address href, with its top left corner at (x, y).
Image(x, y, width, height, href, attrs) ==
    LET frame == Spelled([x |-> x, y |-> y, width |-> width, height |-> height])
    IN  SVGElem("image", ("xlink:href" :> href) @@ frame @@ attrs, <<>>, "")

\* The sequence of elements children as one element.
Group(children, attrs) == SVGElem("g", attrs, children, "")

\* An svg element around the sequence of elements children.
Svg(children, attrs) == SVGElem("svg", attrs, children, "")

\* A whole document that shows the element children within the rectangle at (vbX, vbY) of size vbW by vbH.
SVGDoc(children, vbX, vbY, vbW, vbH, attrs) ==
    LET box == Spelled(<<vbX, vbY, vbW, vbH>>)
        root == [viewBox |-> box[1] \o " " \o box[2] \o " " \o box[3] \o " " \o box[4],
                 xmlns |-> "http://www.w3.org/2000/svg"]
    IN  Svg(<<children>>, root @@ ("xmlns:xlink" :> "http://www.w3.org/1999/xlink") @@ attrs)

\* The element elem as a string of XML.
SVGElemToString(elem) == BuiltIn(<<"SVGElemToString", elem>>)

\* The point [x, y] of node n out of m that are spread evenly on the circle of radius r around (cx, cy).
NodeOfRingNetwork(cx, cy, r, n, m) == BuiltIn(<<"NodeOfRingNetwork", cx, cy, r, n, m>>)

\* A function from nodes to points [x, y], in rows such that edges, a set of pairs, point downwards where they can.
\* The record options gives view_width and view_height.
NodesOfDirectedMultiGraph(nodes, edges, options) == BuiltIn(<<"NodesOfDirectedMultiGraph", nodes, edges, options>>)

\* The point [x, y] that lies 1/segment of the way between the points from and to.
PointOnLine(from, to, segment) == [axis \in {"x", "y"} |-> from[axis] + ((to[axis] - from[axis]) \div segment)]

\* Writes the element svg to the file whose name is frameNamePrefix, frameNumber and ".svg".
\* Equals a record [exitValue, stdout, stderr] whose exitValue is 0 on success.
SVGSerialize(svg, frameNamePrefix, frameNumber) == BuiltIn(<<"SVGSerialize", svg, frameNamePrefix, frameNumber>>)
====
