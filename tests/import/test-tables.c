/* Tables as people make them. */
#include "tests/import/import-fixture.h"

#include <locale.h>

static void test_untidy_links(void) {
  static const char *const forms[] = {
      "from,to,km\nBonn,Ulm,80.5\nUlm,Kiel,1200\n",
      "Von;Nach;Länge\nBonn;Ulm;80,5\nUlm;Kiel;1.200\n",
      "LENGTH_KM\tTarget Node\tSource Node\n80.5\tUlm\tBonn\n1200\tKiel\tUlm",
      "Our network, as of 2024\n\n\nNode A,Node Z,Distance\n\nBonn,Ulm,80.5\n,,\nUlm,Kiel,1200\n",
      "a,b,length\n Bonn , Ulm ,80.5 km\nUlm,Kiel,\"1,200 km\"\nTotal,,1280.5\n",
      "sep=|\nsrc|dst|length (m)\nBonn|Ulm|80500\nUlm|Kiel|1 200 000\n",
      "# from to km\nBonn   Ulm  80.5 km\nUlm\tKiel 1200 # by sea\n",
      "Bonn Ulm 80,5\nUlm Kiel 1200\n",
      "Bonn,Ulm,80.5\nUlm,Bonn,80.5\nUlm,Kiel,1200\nKiel,Ulm,1200\n",
      "L1,Bonn,Ulm,80.5\nL2,Ulm,Kiel,1200\n",
      "Ici,Là,Combien\nBonn,Ulm,80.5\nUlm,Kiel,1200\n",
      ",,\n,From,To,km,Cost\n,Bonn,Ulm,80.5,3\n,From,To,km,Cost\n,Ulm,Kiel,1200,4\n\n,Not final\n",
      "```\nfrom,to,length\n,,[m]\nBonn,Ulm,80500\nUlm,Kiel,1200000\n```\n",
      "Bonn Ulm {'weight': 80.5}\nUlm Kiel {'weight': 1200}\n",
      "km,Bonn,Ulm,Kiel\nBonn,-,80.5,\nUlm,80.5,-,1200\nKiel,,1200,-\n",
      "Origine;Extrémité;Longueur\nBonn;Ulm;80,5\nUlm;Kiel;1 200\nTotal général;;1 280,5\n",
      "Origen;Destino;Longitud\nBonn;Ulm;80,5\nUlm;Kiel;1200\n;Suma;1280,5\n",
      "| From | To | km |\n|---|---|---|\n| Bonn | Ulm | 80.5 |\n| Ulm | Kiel | 1200 |\n",
      "From To  km\n---- --- --\nBonn Ulm 80.5\nUlm Kiel 1200\n",
      "id,head,tail,span\nL1,Bonn,Ulm,80.5\nL2,Ulm,Kiel,1200\n",
      "Bonn -> Ulm 80.5\nUlm -> Kiel 1200\n",
      "from,to,km\nBonn,Ulm,80.5\nULM,Kiel,1200\n",
      "from,to,km\nBonn,Ulm,80.5\nUlm,Kiel,1200\n\nLengths are estimates, not measured\nIssue:,3\n",
      "Lengths in metres\nfrom,to,length\nBonn,Ulm,80500\nUlm,Kiel,1200000\n",
      "from,to,length,unit\nBonn,Ulm,80500,m\nUlm,Kiel,1200,km\n",
      "from,to,km\nBonn,Ulm,80.5\nUlm,Kiel,1200\n\nDistances\n,Bonn,Kiel\nBonn,,1280\nKiel,1280,\n",
  };
  for (guint i = 0; i < G_N_ELEMENTS(forms); i++)
    assert_text(forms[i], NULL, "Bonn Ulm Kiel | Bonn-Ulm:80.5 Ulm-Kiel:1200 |");
}

static void test_names_are_text(void) {
  assert_text("from,to,km\n1,01,5\n01,1.0,6\n", NULL, "1 01 1.0 | 1-01:5 01-1.0:6 |");
  assert_text("A,B\nB,C\n", NULL, "A B C | A-B:100 B-C:100 |");
  assert_text("A,B,7\nB,C,8\nA,C,9\n", NULL, "A B C | A-B:7 B-C:8 A-C:9 |");
  assert_text("L1,1,2,5\nL2,1,3,6\n", NULL, "1 2 3 | 1-2:5 1-3:6 |");
  assert_text("# nodes and then the links\n3\n2\n1 2 5\n2 3 6\n", NULL, "1 2 3 | 1-2:5 2-3:6 |");
  assert_text("3 1 5\n1 2 6\n2 3 7\n", NULL, "1 2 3 | 3-1:5 1-2:6 2-3:7 |");
}

static void test_parallel_links(void) {
  assert_text("from,to,km\nA,B,5\nA,B,5\nB,A,9\nB,C,1\n", NULL,
              "A B C | A-B:5 A-B:5 B-A:9 B-C:1 |");
  assert_text("from,to,km\nA,B,5\nA,B,9\nB,A,9\nB,A,5\n", NULL, "A B | A-B:5 A-B:9 |");
}

static void test_nodes(void) {
  g_autofree char *links = scratch_file("3-nodes.txt", "1 2 5\n2 3 6\n", -1);
  assert_file(links, NULL, "1 2 3 | 1-2:5 2-3:6 |", NULL);
  assert_text("City;Long;Lat\nParis;2°21′E;48°51′N\nLima;77,03 W;-12,04\nParis;;\n", NULL,
              "Paris@2.35,48.85 Lima@-77.03,-12.04 Paris (2)=Paris | |");
  assert_text("Ort;Länge;Breite\n;Grad;Grad\nBonn;7,1;50,7\n", NULL, "Bonn@7.1,50.7 | |");
  assert_text("Bonn,50.7,7.1\nUlm,48.4,10.0\n", NULL, "Bonn@7.1,50.7 Ulm@10,48.4 | |");
  assert_text("Name\nNew York\nLos Angeles\n", NULL, "New York Los Angeles | |");
}

static void test_traffic(void) {
  assert_text("A\tB\t100G\nA\tC\t1.2 Tb/s\nB\tC\t500 Mbps\n", NULL,
              "A B C | | A-B:100 A-C:1200 B-C:0.5");
  assert_text("Demand,From,To,Traffic (Mb/s)\nD1,A,B,2500\nD2,B,A,2500\n", NULL, "A B | | A-B:2.5");
  assert_text("from,to,traffic\nA,B,400000\n", NULL, "A B | | A-B:400");
  assert_text("from,to,traffic\nA,B,3\n", "--traffic-unit 10G --traffic-scale 2", "A B | | A-B:60");
  assert_text("from,to,traffic\nA,B,3\n", "--traffic-unit slots", "A B | | A-B:3s");
  assert_text("from,to,traffic\nA,B,3\n", "--direction one-way", "A B | | A>B:3");
  assert_text("from,to,slots,one way\nA,B,3,yes\nB,A,3,\n", NULL, "A B | | A>B:3s B-A:3s");
}

static void test_traffic_in_other_columns(void) {
  assert_text("from,to,rate,quantity\nA,B,100G,2\nB,C,400G,\n", NULL,
              "A B C | | A-B:100 A-B:100 B-C:400");
  assert_text("from,to,traffic,unit\nA,B,500,Mb/s\nB,C,10,Gb/s\n", NULL,
              "A B C | | A-B:0.5 B-C:10");
  assert_refused("from,to,traffic,unit\nA,B,5,Mb/s\nB,C,1,Erlang\n", NULL, "*row 3: “Erlang”*");
  assert_text("Demands (Mb/s)\nfrom,to,traffic 2030\nA,B,500\n", NULL, "A B | | A-B:0.5");
  assert_text("The 100 Mb/s service\nfrom,to,traffic\nA,B,500\n", NULL, "A B | | A-B:500");
}

static void test_rows_from_the_window(void) {
  g_autofree char *path = scratch_file(
      "rows", "From\tTo\tkm\tReserved\nA\tB\t9\t4–7\n\nFrom\tTo\tSlots\tPinned slot\nA\tB\t2\t11\n",
      -1);
  g_autoptr(SwProject) project = load(path, NULL, NULL, NULL);
  const SwPlan *plan = sw_project_plan(project, SW_BASE);
  g_assert_cmpuint(g_array_index(sw_plan_link(plan, 0)->reserved, SwRange, 0).last, ==, 7);
  g_assert_cmpint(sw_plan_demand(plan, 0)->pin.first_slot, ==, 11);
}

static void test_matrices(void) {
  assert_text("0 1 2\n1 0 3\n2 3 0\n", NULL, "1 2 3 | | 1-2:1 1-3:2 2-3:3");
  assert_text("0,4\n5,0\n", NULL, "1 2 | | 1>2:4 2>1:5");
  assert_text("Traffic (Mb/s)\nFrom\\To;B;A;Total\nA;500;-;500\nB;-;500;500\nTotal;500;500;1000\n",
              NULL, "A B | | A-B:0.5");
  assert_text("A B C\nA 0 1 2\nB 0 0 3\nC 0 0 0\n", NULL, "A B C | | A-B:1 A-C:2 B-C:3");
  assert_text(",a,b,Note\nA,0,7,new\nB,7,0,old\n", NULL, "A B | | A-B:7");
  assert_refused("From,A,B\nA,0,#DIV/0!\nB,7,0\n", NULL, "input, row 2: “#DIV/0!”*");
  assert_refused(",A,B\nA,0,some\nB,7,0\n", NULL, "input, row 2: “some”*");
  assert_text(",0,1\n0,0,7\n1,8,0\n", NULL, "0 1 | | 0>1:7 1>0:8");
  assert_text("A,B,C\n0,1,0\n1,0,2\n0,2,0\n", NULL, "A B C | | A-B:1 B-C:2");
}

static void test_untidy_matrices(void) {
  static const char *const forms[] = {
      "A,B,C,\n0,10,20,A\n10,0,30,B\n20,30,0,C\n",
      "0 10 20 A\n10 0 30 B\n20 30 0 C\n",
      ",,Destination\n,,A,B,C\nSource,A,0,10,20\n,B,10,0,30\n,C,20,30,0\n",
      "No,City,1,2,3\n1,A,0,10,20\n2,B,10,0,30\n3,C,20,30,0\n",
      ",A,B,C\n1,*,10,20\n2,10,*,30\n3,20,30,*\n",
      "Z;A;B;C;Gesamtergebnis\nA;;10;20;30\nB;10;;30;40\nC;20;30;;50\nGesamtergebnis;30;40;50;120",
      ",A,B,C,Total out\nA,,10,20,30\nB,10,,30,40\nC,20,30,,50\nTotal in,30,40,50,120\n",
      ",A,B,C\nA,,0.01,0.02\nB,,,0.03\nC\n\nSource: our forecast\nAll values in Tb/s\n",
      "   A  B  C\nA  0 10 20\nB     0 30\nC        0\n",
      "A 0 10 20\nB 0 30\nC 0\n",
      ",A,B,C\nA,,10,20\nB,,,30\n\nLatency\n,A,B\nA,0,4\nB,4,0\n",
  };
  for (guint i = 0; i < G_N_ELEMENTS(forms); i++)
    assert_text(forms[i], NULL, "A B C | | A-B:10 A-C:20 B-C:30");
  assert_text("C,B,A,From\n20,10,0,A\n30,0,10,B\n0,30,20,C\n", NULL,
              "A C B | | A-C:20 A-B:10 B-C:30");
  assert_text("0\n1 0\n2 3 0\n", NULL, "1 2 3 | | 2-1:1 3-1:2 3-2:3");
  assert_text("  A B C D\nA 1 2 3\nB 4 5\nC 6\n", NULL,
              "A B C D | | A-B:1 A-C:2 A-D:3 B-C:4 B-D:5 C-D:6");
  assert_text("0.0e+00 5.0e+00\n5.0e+00 0.0e+00\n", NULL, "1 2 | | 1-2:5");
  assert_text("0 1 0\n1 0 1\n0 1 0\n", NULL, "1 2 3 | 1-2:100 2-3:100 |");
  assert_refused("1 2 3\n4 5\n6\n", NULL, "*row 1: *triangle with no diagonal*");
  assert_refused("A B C D\nA 1 2 3\nB 1 4 5\nC 2 4 6\nD 3 5 6\n", NULL, "*row 2: *only 3 of*4*");
}

static void assert_told(const char *text, const char *expected, const char *note) {
  g_autofree char *path = scratch_file("input", text, -1);
  assert_file(path, NULL, expected, note);
}

static void test_doubts_are_told(void) {
  assert_told("A B 5\nC D 6\n", "A B C D | A-B:5 C-D:6 |", "No path joins “A” and “C”");
  assert_told("from,to,gbps\nA,B,1\n\nfrom,to,traffic\nA,B,2\n", "A B | | A-B:1 A-B:2",
              "several tables of traffic");
  assert_told("Source,Target,Weight\nA,B,1\n", "A B | A-B:100 |", "do not look like lengths");
}

static void test_cells_that_are_not_what_they_seem(void) {
  g_autofree char *path = fixture_path("unready.xlsx");
  assert_file(path, "--sheet Good", "A B | A-B:80 |", NULL);
  assert_file(path, "--sheet Typed", "A B | A-B:30.5 A-B:6100 A-B:1.234 |", NULL);
  assert_file(path, "--sheet Dated",
              "unready.xlsx, sheet “Dated”, row 2: “2024-05-12” cannot be read for “Length”. "
              "Write it as in 80, 80 km.",
              NULL);
  assert_file(path, "--sheet Unsaved",
              "unready.xlsx, sheet “Unsaved”, row 2: A formula was saved without its value. "
              "Open the workbook in a spreadsheet, and save it again.",
              NULL);
}

static char *flag_with_file(const char *flag, const char *text) {
  g_autofree char *path = scratch_file("added", text, -1);
  return g_strdup_printf("%s '%s'", flag, path);
}

static void test_added_files(void) {
  g_autofree char *nodes = flag_with_file("--nodes", "id,lat,lon\nB,1,0\nA,0,0\n");
  assert_text("from,to\nA,b\n", nodes, "B@0,1 A@0,0 | A-B:111.2 |");
  g_autofree char *matrix = flag_with_file("--demands", "0 1 0\n0 0 0\n2 0 0\n");
  assert_text("10 2 5\n2 1 5\n", matrix, "1 2 10 | 10-2:5 2-1:5 | 1>2:1 10>1:2");
  assert_refused("A B 5\n", matrix, "added: *size is 3*nodes is 2*");
  g_autofree char *bare = flag_with_file("--demands", "1 2 40\n");
  assert_text("graph [ node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] ]", bare,
              "0=1 1=2 | | 0-1:40");
}

static void test_unknown_node(void) {
  g_autoptr(GString) rows = g_string_new("from,to,gbps\r\n\r\n");
  for (int row = 3; row < 137; row++)
    g_string_append(rows, "Paris,Lyon,10\r\n");
  g_autofree char *flag = flag_with_file("--demands", g_string_append(rows, "Pariss,Lyon,10")->str);
  assert_refused("Paris Lyon 400", flag, "added, row 137: *“Pariss”*Paris?");
  assert_refused("name,x,y\nParis,1,1\nParis,2,2\nLyon,3,3", flag, "*Several nodes*“Paris (2)”*");
}

static void test_columns(void) {
  static const char text[] = "p,q,cost,way\nA,B,9,70\nB,C,8,60\n";
  assert_text(text, "--columns km=way", "A B C | A-B:70 B-C:60 |");
  assert_text(text, "--columns from=2,to=1,gbps=3", "B A C | | B-A:9 C-B:8");
  assert_refused(text, "--columns km=9", "*no column “9”*1 to 4*");
  assert_refused(text, "--columns colour=1", "*“colour” is not a role*");
  assert_refused(text, "--sheet 2", "*not a workbook*");
  g_autofree char *book = fixture_path("xlsx.xlsx");
  assert_file(book, "--sheet fibres", "Köln Bonn 7 | Köln-Bonn:1.1 Bonn-7:80 |", NULL);
}

static void test_ambiguity(void) {
  assert_refused("from;to;km\nA;B;1,234\n", NULL, "input, row 2: *“1,234”*--decimal*");
  assert_text("from;to;km\nA;B;1,234\n", "--decimal comma", "A B | A-B:1.234 |");
  assert_text("from;to;km\nA;B;1,234\n", "--decimal point", "A B | A-B:1234 |");
  assert_refused("from\tto\tkm\nA\tB\t450\nB\tC\t1.200\n", NULL, "input, row 3: *“1.200”*");
  assert_refused("New York Boston 300\nBoston Albany 270\nAlbany Troy 9\n", NULL,
                 "*row 1: *4 cells*");
  assert_refused("Bonn - Ulm,80\nUlm - Kiel,90\n", NULL, "*two ends*--columns*");
  assert_refused("from,to,km\nA,B,80,5\n", NULL, "input, row 2: *4 cells*");
  assert_refused("from,to,km\nA,\"B,80\nC,D,9\n", NULL, "input, row 2: *never closed*");
  assert_refused("from,to,km\nA,B,far\n", NULL, "input, row 2: “far”*");
  assert_refused("from,to,km\nA,B,-4\n", NULL, "input, row 2: *-4 km*");
  assert_refused("from,to,gbps\nA,B,10\nA,C,\n", NULL, "input, row 3: *no traffic*");
  assert_refused("from,to,km\nA,,5\n", NULL, "input, row 2: *one end is missing*");
  assert_refused("These are some words about nothing.\nAnd here are more of them.\n", NULL,
                 "input: No nodes, links or demands*");
}

int main(int argc, char **argv) {
  setlocale(LC_CTYPE, "C.UTF-8");
  g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func("/tables/untidy-links", test_untidy_links);
  g_test_add_func("/tables/names-are-text", test_names_are_text);
  g_test_add_func("/tables/parallel-links", test_parallel_links);
  g_test_add_func("/tables/nodes", test_nodes);
  g_test_add_func("/tables/traffic", test_traffic);
  g_test_add_func("/tables/rows-from-the-window", test_rows_from_the_window);
  g_test_add_func("/tables/matrices", test_matrices);
  g_test_add_func("/tables/untidy-matrices", test_untidy_matrices);
  g_test_add_func("/tables/traffic-in-other-columns", test_traffic_in_other_columns);
  g_test_add_func("/tables/doubts-are-told", test_doubts_are_told);
  g_test_add_func("/tables/cells-that-are-not-what-they-seem",
                  test_cells_that_are_not_what_they_seem);
  g_test_add_func("/tables/added-files", test_added_files);
  g_test_add_func("/tables/unknown-node", test_unknown_node);
  g_test_add_func("/tables/columns", test_columns);
  g_test_add_func("/tables/ambiguity", test_ambiguity);
  return g_test_run();
}
