/* `fftstep check -- PROG`, on programs with real bugs and on ones that misbehave. */
#include "support/support.h"

TEST(each_buggy_program_is_diagnosed) {
    Label names = label("%s", must("cd \"$ROOT/tests/programs\" && ls *.c | sed 's/.c$//'").out);
    int count = 0;
    for (char *name = strtok(names.text, "\n"); name; name = strtok(NULL, "\n"), count++) {
        must("cc -I\"$ROOT/src/engine\" \"$ROOT/tests/programs/%s.c\" -o buggy -lm", name);
        for (int n = 16; n <= 256; n *= 16) {
            const cJSON *json =
                json_of(label("fftstep check -n %d --format json -- ./buggy", n).text);
            REQUIRE(cJSON_GetArraySize(json_at(json, "explanations")) > 0,
                    "%s is unexplained at N = %d", name, n);
            assert_string_equal(json_at(json, "explanations/0/0")->valuestring, name);
            assert_int_equal(cJSON_GetArraySize(json_at(json, "explanations/0")), 1);
        }
    }
    assert_true(count >= 10);
}

TEST(the_examples_are_right_until_they_are_broken) {
    must("cc -I\"$ROOT/src/engine\" \"$ROOT/docs/examples/my_fft.c\" -o right -lm && fftstep check "
         "-- ./right");
    must("c++ -x c++ -I\"$ROOT/src/engine\" - -o cpp <<'END' && fftstep check --values 1,2j -- "
         "./cpp\n#include <complex>\n#include <vector>\n#include <fftstep_dump.h>\n"
         "int main() { std::vector<std::complex<float>> x{{1, 2}, {1, -2}}; FFTSTEP_DUMP(1, x, 2); "
         "}\nEND");
    must("fftstep check -n 32 -- python3 \"$ROOT/docs/examples/my_fft.py\"");
    must("sed 's/a - wb/a - wb + (stage == 2 and group + k == 5)/' "
         "\"$ROOT/docs/examples/my_fft.py\" > slip.py");
    const cJSON *json = json_of("fftstep check --format json -- python3 slip.py");
    assert_string_equal(json_at(json, "explanations/0/0")->valuestring, "isolated-slip");
    assert_true(json_at(json, "first_wrong/stage")->valueint == 2 &&
                json_at(json, "first_wrong/rows/0")->valueint == 7);
    json = json_of(
        "fftstep check --format json -- sh -c 'cut -d\" \" -f1 | fftstep run - --algorithm real'");
    assert_string_equal(json_at(json, "explanations/0/0")->valuestring, "packed-real");
}

TEST(a_crash_a_flood_and_a_hang_are_reported_as_that) {
    assert_refused("fftstep check -- ./missing", "cannot run ./missing");
    assert_refused(
        "fftstep check -- 'true; touch made' ; status=$?; test ! -e made && exit $status",
        "no shell");
    assert_refused("fftstep check -- sh -c 'echo oh no >&2; kill -SEGV $$'",
                   "crashed|Segmentation|oh no");
    assert_refused("fftstep check -- true", "printed nothing");
    assert_refused("fftstep check -- echo 1 2 3", "3 values");
    assert_refused("fftstep check -- yes", "flooded|256 MiB");
    assert_refused("fftstep check -- sh -c 'sleep 600 & echo $! > pid; wait'", "hung|10 s");
    must("sleep 0.2; ! grep -qs '^State:.[RS]' /proc/$(cat pid)/status");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_buggy_program_is_diagnosed),
        cmocka_unit_test(the_examples_are_right_until_they_are_broken),
        cmocka_unit_test(a_crash_a_flood_and_a_hang_are_reported_as_that),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
