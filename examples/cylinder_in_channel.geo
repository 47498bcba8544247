// Flow past a cylinder that stands a little off the middle of a channel.
length = 12;
height = 4;
radius = 0.5;
x = 3;
y = 1.9;

Point(1) = {0, 0, 0};
Point(2) = {length, 0, 0};
Point(3) = {length, height, 0};
Point(4) = {0, height, 0};
Point(5) = {x, y, 0};
For i In {0:3}
  Point(6 + i) = {x + radius * Cos(i * Pi / 2), y + radius * Sin(i * Pi / 2), 0};
EndFor
For i In {0:3}
  Line(1 + i) = {1 + i, 1 + (i + 1) % 4};
  Circle(5 + i) = {6 + i, 5, 6 + (i + 1) % 4};
EndFor
Curve Loop(1) = {1:4};
Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};

Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("walls") = {1, 3};
Physical Curve("cylinder_wall") = {5:8};
Physical Surface("fluid") = {1};
