// A four-sided region whose Coons map folds: the bottom side rises into a steep crest.
//   quadrille certify examples/wave.geo -o jacobian.svg
//   quadrille certify examples/wave.geo --vary crest=0,1.4
//   quadrille mesh examples/wave.geo --method bezier --grid 40 -o wave.svg -o wave.xml

crest = 1.4;

Point(1) = {0, 0, 0};
Point(2) = {1.5, -0.2, 0};
Point(3) = {0.1, crest, 0};
Point(4) = {1.7, 0.3, 0};
Point(5) = {2, 0, 0};
Point(6) = {2.4, 0.5, 0};
Point(7) = {1.7, 0.9, 0};
Point(8) = {2, 1.3, 0};
Point(9) = {1.4, 1.6, 0};
Point(10) = {0.7, 0.7, 0};
Point(11) = {0, 1.2, 0};
Point(12) = {0.3, 0.6, 0};

Bezier(1) = {1, 2, 3, 4, 5};
Bezier(2) = {5, 6, 7, 8};
Bezier(3) = {8, 9, 10, 11};
Bezier(4) = {11, 12, 1};
Curve Loop(1) = {1, 2, 3, 4};
Plane Surface(1) = {1};

Physical Curve("bed") = {1};
Physical Curve("outlet") = {2};
Physical Curve("lid") = {3};
Physical Curve("inlet") = {4};
Physical Surface("fluid") = {1};
