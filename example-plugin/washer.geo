// A square washer, for the method "rings".
Point(1) = {-2, -2, 0};
Point(2) = {2, -2, 0};
Point(3) = {2, 2, 0};
Point(4) = {-2, 2, 0};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
Curve Loop(1) = {1, 2, 3, 4};

Point(5) = {0, 0, 0};
Point(6) = {-0.7, -0.7, 0};
Point(7) = {0.7, -0.7, 0};
Point(8) = {0.7, 0.7, 0};
Point(9) = {-0.7, 0.7, 0};
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 8};
Circle(7) = {8, 5, 9};
Circle(8) = {9, 5, 6};
Curve Loop(2) = {5, 6, 7, 8};

Plane Surface(1) = {1, 2};
Physical Surface("washer") = {1};
Physical Curve("bore") = {5, 6, 7, 8};
