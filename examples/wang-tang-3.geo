// Example III, from the control points in table 5-1 of C. C. L. Wang and K. Tang,
// "Non-self-overlapping structured grid generation on an n-sided surface",
// International Journal for Numerical Methods in Fluids 46 (2004). Its Gregory grid overlaps itself.
//   quadrille mesh examples/wang-tang-3.geo --method gregory --grid 20 -o wang-tang-3.svg

Point(1) = {1.0, 0.36, 0};
Point(2) = {0.50, 0.37, 0};
Point(3) = {0.26, 0.18, 0};
Point(4) = {0.92, 0.10, 0};
Point(5) = {0.46, 0.0, 0};
Point(6) = {0.21, 0.10, 0};
Point(7) = {0.0, 0.30, 0};
Point(8) = {0.94, 0.24, 0};
Point(9) = {0.67, 1.0, 0};
Point(10) = {0.15, 0.34, 0};
Point(11) = {0.12, 0.44, 0};
Point(12) = {0.15, 0.69, 0};
Point(13) = {0.31, 0.79, 0};
Point(14) = {0.70, 0.70, 0};
Point(15) = {0.82, 0.59, 0};

Bezier(1) = {1, 2, 3, 4};
Bezier(2) = {4, 5, 6, 7};
Bezier(3) = {7, 8, 9, 10};
Bezier(4) = {10, 11, 12, 13};
Bezier(5) = {13, 14, 15, 1};
Curve Loop(1) = {1, 2, 3, 4, 5};
Plane Surface(1) = {1};
