# cython: language_level=3, boundscheck=False, wraparound=False
"""What the processor can do, and the compiled form of `scaling`'s one pass over a table."""

from libc.math cimport INFINITY

from hungarian_gui.solver.rows cimport Extremes, has_avx2, survey_row

HAS_AVX2 = has_avx2()


def survey(const double[:, ::1] costs, double limit, double largest_scale, bint avx2):
    cdef Extremes seen = Extremes(0, INFINITY, 0)
    cdef double scale = 1
    cdef Py_ssize_t row = 0
    with nogil:
        while row < costs.shape[0]:
            if survey_row(avx2, &costs[row, 0], 0, <int>costs.shape[1], scale, &seen):
                row += 1
            else:
                # What is whole at one scale is whole at the next, so earlier rows need no second look.
                scale *= 10
            if scale > largest_scale or seen.largest * scale > limit:
                scale, row = 0, 0
    return int(scale) or None, seen.largest, seen.smallest, seen.non_finite
