/* Each format's meaning, in clean and untidy encodings, and its refusals. */
#include "tests/import/import-fixture.h"

#include <locale.h>

typedef struct {
  const char *file, *plan, *note;
} Sample;

static const Sample samples[] = {
    {"sndlib-native.txt",
     "Paris@2.35,48.85 Lyon@4.83,45.76 Zürich@8.54,47.37 | Paris-Lyon:391.1 Lyon-Zürich:335.3 "
     "Zürich-Paris:488 | Paris-Zürich:100",
     "3 pairs of opposite arcs"},
    {"sndlib-xml.xml", "A#10,10 B#40,50 R&D#10,50 | A-B:50 B-R&D:30 | A>B:40 B>A:10",
     "preset by hops"},
    {"gml.gml",
     "0=Zürich@8.54,47.37 1=Paris@2.35,48.85 2=Paris@2.45,48.95 3=Hub [&] | 0-1:488 1-0:488 "
     "1-2:20 2-3:488 |",
     "1 link from a node to itself"},
    {"graphml.graphml", "n0=Köln#10,20 n1=A & B#40,50 n2 | n0-n1:1.234 n1-n2:80 |", "no demands"},
    {"node-link.json",
     "0=Paris@2.35,48.85 1=Lyon@4.83,45.76 2=Zürich@8.54,47.37 | 0-1:450.5 1-2:400 | 0-1:40 "
     "0-2:100.5",
     "taken as Gb/s"},
    {"gnpy-network.json", "West=Westport#0,0 East#4,-3 | West-East:125.5 |", "summed length"},
    {"gnpy-services.json", "West East | | West-East:200 East>West:10", "demands but no links"},
    {"net2plan.n2p", "2=Paris@2.35,48.85 3=Lyon@4.83,45.76 | 2-3:460 | 2-3:100", "“WDM” was read"},
    {"net2plan-old.n2p", "0=Node 0 1=Node 1 | | 1>0:30.5", "demands but no links"},
    {"table.csv",
     "Washington, DC@-77.04,38.9 Montréal@-73.57,45.5 Boston@-71.06,42.36 | Washington, "
     "DC-Boston:700.5 Boston-Montréal:1250 | Washington, DC-Montréal:100 Boston-Montréal:1200",
     "preset by km"},
    {"table-matrix.csv", "A B C | | A>B:10 A>C:20 B>A:10 C>A:25", "differs by direction"},
    {"table-edges.txt", "1 2 3 | 1-2:100 2-3:150.5 3-1:80 |", "from=1,to=2,km=3"},
    {"xlsx.xlsx", "Köln Bonn 7 | Köln-Bonn:1.1 Bonn-7:80 | Köln-7:1200", "taken as a title"},
    {"xlsx-misdated.xlsx", "Köln Bonn 7 | Köln-Bonn:1.1 Bonn-7:80 | Köln-7:1200",
     "taken as a title"},
    {"xls-formula.xls", "A B | A-B:80 |", "no demands"},
    {"xls.xls", "Köln@6.96,50.94 Łódź@7.1,50.73 | Łódź-Köln:51.484 | Köln>Łódź:200",
     "2 amplifier or splice sites"},
};

static void assert_encoded(const Sample *sample, const char *text, const char *mark,
                           const char *encoding) {
  g_autofree char *marked = g_strconcat(mark, text, NULL);
  gsize size;
  g_autofree char *bytes = g_convert(marked, -1, encoding, "UTF-8", NULL, &size, NULL);
  g_autofree char *path = scratch_file("no-ending", bytes, (gssize)size);
  assert_file(path, NULL, sample->plan, sample->note);
}

static void test_sample(gconstpointer data) {
  const Sample *sample = data;
  g_autofree char *path = fixture_path(sample->file), *text = NULL;
  assert_file(path, NULL, sample->plan, sample->note);
  if (g_str_has_prefix(sample->file, "xls"))
    return;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  g_autoptr(GString) windows = g_string_new(text);
  g_string_replace(windows, "\n", "\r\n", 0);
  assert_encoded(sample, windows->str, "\ufeff", "UTF-8");
  assert_encoded(sample, windows->str, "\ufeff", "UTF-16LE");
  assert_encoded(sample, text, "", "UTF-16BE");
  assert_encoded(sample, windows->str, "", "WINDOWS-1252");
  assert_encoded(sample, g_strdelimit(text, "\n", '\r'), "", "UTF-8");
}

static void assert_combined(const char *network, const char *demands, const char *expected) {
  g_autofree char *path = fixture_path(network), *other = fixture_path(demands);
  g_autofree char *flags = g_strdup_printf("--demands '%s'", other);
  assert_file(path, flags, expected, NULL);
}

static void test_demands_of_another_file(void) {
  assert_combined("gnpy-network.json", "gnpy-services.json",
                  "West=Westport#0,0 East#4,-3 | West-East:125.5 | West-East:200 East>West:10");
  assert_combined("net2plan.n2p", "net2plan-old.n2p",
                  "2=Paris@2.35,48.85 3=Lyon@4.83,45.76 | 2-3:460 | 2-3:100 3>2:30.5");
  assert_combined("node-link.json", "sndlib-native.txt",
                  "0=Paris@2.35,48.85 1=Lyon@4.83,45.76 2=Zürich@8.54,47.37 | 0-1:450.5 1-2:400 | "
                  "0-1:40 0-2:100.5 0-2:100");
}

static void test_layers(void) {
  g_autofree char *path = fixture_path("net2plan.n2p");
  assert_file(path, "--layer ip", "2=Paris@2.35,48.85 3=Lyon@4.83,45.76 | 2-3:500 | 2>3:2.5", NULL);
  g_autoptr(SwProject) project = load(path, NULL, NULL, NULL);
  g_assert_cmpstrv(sw_plan_link(sw_project_plan(project, SW_BASE), 0)->risks,
                   ((const char *[]){"SRG 11", NULL}));
  assert_refused("<network><layer name='a'/></network>", "--layer b", "*no layer “b”*1 “a”");
}

static void test_coordinates(void) {
  assert_text("NODES ( A ( 100 300 )\nB ( 400 700 ) ) LINKS ( L ( A B ) )", NULL,
              "A#100,300 B#400,700 | A-B:500 |");
  assert_text(
      "{\"directed\": false, \"nodes\": [{\"id\": 0, \"pos\": [0.5, -0.25]}], \"links\": []}", NULL,
      "0#0.5,0.25 | |");
  assert_text("graph [ node [ id\u00a07 x 1 y 2 ] ]", NULL, "7#1,2 | |");
  assert_text("id,x,y\nA,2.5,48.5", "--coordinates degrees", "A@2.5,48.5 | |");
  assert_refused("id,lat,lon\nA,120,30", NULL, "input, row 2: *latitude 120*");
}

static void test_weights_and_units(void) {
  static const char cities[] =
      "graph [ node [ id 0 lon 2.35 lat 48.85 ] node [ id 1 lon 2.45 lat 48.85 ]"
      " edge [ source 0 target 1 ";
  static const char *const edges[][2] = {{"weight 1", "7.3"},
                                         {"weight 2", "7.3"},
                                         {"weight 9", "9"},
                                         {"length 7400", "7.4"},
                                         {"weight 2 label \"12 km\"", "12"},
                                         {"label \"155m\"", "7.3"}};
  for (guint i = 0; i < G_N_ELEMENTS(edges); i++) {
    g_autofree char *text = g_strconcat(cities, edges[i][0], " ] ]", NULL);
    g_autofree char *plan =
        g_strconcat("0@2.35,48.85 1@2.45,48.85 | 0-1:", edges[i][1], " |", NULL);
    assert_text(text, NULL, plan);
  }
}

static void test_drawings(void) {
  assert_text("<graphml><graph><node id='g'><graph><node id='a'><NodeLabel>New\nYork</NodeLabel>"
              "</node></graph></node><node id='b'/><edge source='a' target='b'>"
              "<EdgeLabel>450 km</EdgeLabel></edge></graph></graphml>",
              NULL, "a=New York b | a-b:450 |");
  assert_text("graph [ node [ id 0 isGroup 1 ] node [ id 1 isGroup 1 ] node [ id 2 ] "
              "edge [ source 1 target 2 ] ]",
              NULL, "1 2 | 1-2:100 |");
}

static void test_other_node_links(void) {
  assert_text(
      "{\"nodes\": [{\"key\": \"1\", \"attributes\": {\"label\": \"A\"}}, {\"key\": \"0\"}],"
      "\"edges\": [{\"source\": \"1\", \"target\": \"0\", \"attributes\": {\"km\": 30}}],"
      "\"demands\": [{\"source\": \"0\", \"target\": \"1\", \"rate\": \"40G\"}]}",
      NULL, "1=A 0 | 1-0:30 | 0-1:40");
}

static void test_damaged_workbook(void) {
  if (!g_test_subprocess()) {
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
    g_test_trap_assert_passed();
    g_test_trap_assert_stderr_unmatched("*0x*");
    g_test_trap_assert_stdout_unmatched("*0x*");
    return;
  }
  g_autofree char *path = fixture_path("unready.xlsx"), *bytes = NULL;
  gsize size;
  g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
  char *member = bytes + 1;
  while (memcmp(member, "PK\3\4", 4) != 0)
    member++;
  *member = 'Q';
  g_autofree char *damaged = scratch_file("book", bytes, (gssize)size);
  assert_file(damaged, NULL, "book: The workbook is damaged. Save it again from the spreadsheet.",
              NULL);
}

static void test_declared_code_page(void) {
  assert_text("<?xml version='1.0' encoding='ISO-8859-2'?><network><node name='\xa3\xf3"
              "d\xbc'/></network>",
              NULL, "0=Łódź | |");
}

static void test_long_reach(void) {
  g_autofree char *path = scratch_file("far", "A B 9000\nB C 9000\n", -1);
  g_autoptr(SwProject) project = load(path, NULL, NULL, NULL);
  const SwPlan *plan = sw_project_plan(project, SW_BASE);
  g_assert_cmpfloat(sw_plan_mode(plan, sw_plan_n_modes(plan) - 1)->max_km, ==, 0);
}

static void test_faults(void) {
  assert_refused("", NULL, "input: The file is empty.");
  assert_refused("<html><body/></html>", NULL, "*<html> is not a network*");
  assert_refused("graph [\n node [ id 1 ]\n node [ id 1 ] ]", NULL, "input, line 3: *“1”*earlier*");
  assert_refused("graph [ node [ id 1 ]\n edge [ source 1 target 9 ] ]", NULL, "*line 2*“9”*");
  assert_refused("graph [ node [ id 1 ", NULL, "*cut short*");
  assert_refused("<graphml><graph><node id='a'/>", NULL, "*line 1*");
  assert_refused("?SNDlib native format; type: solution\n", NULL, "*model or solution*");
  assert_refused("{\"format\": \"slotwise-plan\", \"version\": 1, \"nodez\": []}", NULL,
                 "*nodez*nodes*");
  assert_refused("<!DOCTYPE graphml [<!ENTITY e 'text'>]><graphml>&e;</graphml>", NULL,
                 "*declares entities*");
  assert_refused("// mine\n{\"nodes\": []}", NULL, "input, line 1, column 1: *");
  assert_refused("# mine\n{\"nodes\":\n[]}", NULL, "input, line 1, column 1: *no comments*");
  assert_refused("/* all\nmine */ {\"nodes\":\n[]}", NULL,
                 "input, line 1, column 1: *no comments*");
  assert_refused("{\"type\": \"FeatureCollection\"}", NULL, "*JSON is not a network*");
  assert_refused("A B 1", "--layer 1", "--layer applies to nothing*");
  assert_refused("A B 1", "--traffic-unit parsecs", "--traffic-unit takes*");
}

static void assert_too_many(const char *head, const char *item, guint count, const char *tail,
                            const char *pattern) {
  g_autoptr(GString) text = g_string_new(head);
  g_auto(GStrv) around = g_strsplit(item, "$", 2);
  for (guint i = 0; i < count; i++)
    g_string_append_printf(text, "%s%u%s", around[0], i, around[1]);
  assert_refused(g_string_append(text, tail)->str, NULL, pattern);
}

static void test_limits(void) {
  assert_too_many("graph [", " node [ id $ ]", SW_MAX_NODES + 1, "]", "*at most 5000 nodes*");
  assert_too_many("", "hub,n$,1\n", SW_MAX_NODES, "", "*at most 5000 nodes*");
  assert_too_many("from,to,km\n", "A,B,1.$\n", SW_MAX_LINKS + 1, "", "*at most 20000 links*");
  assert_too_many("from,to,gbps\n", "A,B,1.$\n", SW_MAX_DEMANDS + 1, "", "*250000 demands*");
  /* Unfinished, so only a count before parsing can give these messages. */
  assert_too_many("{\"nodes\": [], \"directed\": true, \"graph\": {\"demands\": {\"a\": {",
                  "\"$\": 1,", SW_MAX_DEMANDS + 1, "", "*250000 demands*");
  assert_too_many("{\"elements\": [", "{\"uid\": \"$\", \"type\": \"Roadm\"},", SW_MAX_NODES + 1,
                  "", "*at most 5000 nodes*");
  assert_too_many("{\"elements\": [{\"type\": \"Roadm\", \"uid\": \"A\"}], \"connections\": [",
                  "{\"from_node\": \"A\", \"to_node\": \"$\"},", 2 * SW_MAX_LINKS + 1, "",
                  "*at most 20000 links*");
  assert_too_many("graph [", " a$ [", 64, "", "*nested more than 64*");
  assert_too_many("<graphml>", "<a$>", 64, "", "*nested more than 64*");
  assert_refused("from,to,slots\nA,B,4097", NULL, "input, row 2: *4096*");
}

static void test_cancelled(void) {
  g_autofree char *path = fixture_path("gml.gml");
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(cancellable);
  g_assert_null(sw_formats_load(file, NULL, NULL, cancellable, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv) {
  setlocale(LC_CTYPE, "C.UTF-8");
  g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(samples); i++) {
    g_autofree char *path = g_strconcat("/readers/", samples[i].file, NULL);
    g_test_add_data_func(path, &samples[i], test_sample);
  }
  g_test_add_func("/readers/demands-of-another-file", test_demands_of_another_file);
  g_test_add_func("/readers/layers", test_layers);
  g_test_add_func("/readers/coordinates", test_coordinates);
  g_test_add_func("/readers/weights-and-units", test_weights_and_units);
  g_test_add_func("/readers/drawings", test_drawings);
  g_test_add_func("/readers/other-node-links", test_other_node_links);
  g_test_add_func("/readers/damaged-workbook", test_damaged_workbook);
  g_test_add_func("/readers/declared-code-page", test_declared_code_page);
  g_test_add_func("/readers/long-reach", test_long_reach);
  g_test_add_func("/readers/faults", test_faults);
  g_test_add_func("/readers/limits", test_limits);
  g_test_add_func("/readers/cancelled", test_cancelled);
  return g_test_run();
}
