// A five-sided gusset with hollow sides, for one block at each corner.
//   quadrille mesh examples/gusset.geo --method gregory --grid 12 -o gusset.svg

Point(1) = {0, 0, 0};
Point(2) = {35, 22, 0};
Point(3) = {65, 22, 0};
Point(4) = {100, 0, 0};
Point(5) = {96, 25, 0};
Point(6) = {104, 48, 0};
Point(7) = {125, 70, 0};
Point(8) = {90, 72, 0};
Point(9) = {68, 88, 0};
Point(10) = {55, 120, 0};
Point(11) = {40, 90, 0};
Point(12) = {15, 76, 0};
Point(13) = {-22, 78, 0};
Point(14) = {2, 55, 0};
Point(15) = {8, 28, 0};

Bezier(1) = {1, 2, 3, 4};
Bezier(2) = {4, 5, 6, 7};
Bezier(3) = {7, 8, 9, 10};
Bezier(4) = {10, 11, 12, 13};
Bezier(5) = {13, 14, 15, 1};
Curve Loop(1) = {1, 2, 3, 4, 5};
Plane Surface(1) = {1};
