// The passage between two turning vanes. Its Coons map is regular.
//   quadrille certify examples/vane.geo --move 0.7,0.2
//   quadrille mesh examples/vane.geo --method coons --grid 40x12 -o vane.svg

Point(1) = {0, 0, 0};
Point(2) = {0.7, 0.2, 0};
Point(3) = {1.2, 0.1, 0};
Point(4) = {1.6, -0.6, 0};
Point(5) = {1.9, -0.3, 0};
Point(6) = {1.5, 0.5, 0};
Point(7) = {0.8, 0.9, 0};
Point(8) = {-0.1, 0.6, 0};

Bezier(1) = {1, 2, 3, 4};
Line(2) = {4, 5};
Bezier(3) = {5, 6, 7, 8};
Line(4) = {8, 1};
Curve Loop(1) = {1, 2, 3, 4};
Plane Surface(1) = {1};

Physical Curve("suction") = {1};
Physical Curve("outlet") = {2};
Physical Curve("pressure") = {3};
Physical Curve("inlet") = {4};
Physical Surface("fluid") = {1};
