// Six more programs, with five slips and five bugs of structure each. All are model-written.
import { planted } from "./slips.js";

// biome-ignore format: one bug a line
const SLIPS = {
  "solver-class": [
    ["j < goal - i", "j <= goal - i - 2"],
    ["area[i].first / j", "area[i].second / j"],
    ["double voices", "int voices"],
    ["cheapest[i + 1] /", "cheapest[i] /"],
    ["emplace_back(b, a)", "emplace_back(a, b)"],
  ],
  "plain-c": [
    ["j > i; j--", "j > i + 1; j--"],
    ["A[j] < A[p]", "A[j] > A[p]"],
    ["(double)S[i]", "S[i]"],
    ["ans = 1e9", "ans = 1e4"],
    ["!used[j] &&", "!used[j] ||"],
  ],
  phases: [
    ["M=507", "M=207"],
    ["j<=t&&j<=i", "j<t&&j<=i"],
    ["e[i+1][0]/(j+1.)", "e[i+1][0]/(t+1.)"],
    ["q.push(e[j][1])", "q.push(e[j][0])"],
    ["sort(e+1,e+n+1)", "sort(e,e+n)"],
  ],
  backward: [
    ["Town& town :", "Town town :"],
    ["&Town::ally", "&Town::vote"],
    ["1.0 / crew", "1 / crew"],
    ["crew <= need", "crew < need"],
    ["togo[have + 1] +", "togo[have] +"],
  ],
  stamps: [
    ["> need - pos", ">= need - pos"],
    ["FOR(h, 1, 1001)", "FOR(h, 1, 1000)"],
    ["left -= take", "left += take"],
    ["get<0>(v[pos])", "get<1>(v[pos])"],
    ["50000000", "5000"],
  ],
  verbose: [
    ["target > value", "target < value"],
    ["j = i + 1; j <= N", "j = i; j <= N"],
    ["double &target", "double target"],
    ["if (j >= 1)", "if (j > 1)"],
    ["%.12lf", "%.1lf"],
  ],
};

// biome-ignore format: one bug a line
const STRUCTURE = {
  "solver-class": [
    ["            old = cur;\n", "", "        for (int i = 0; i < goal; i++)\n", "        old = cur;\n        for (int i = 0; i < goal; i++)\n"],
    ["        sort(area.begin(), area.end());\n", "", "        return found;", "        sort(area.begin(), area.end());\n        return found;"],
    ["            found = min(found, cur[helpers] + cheapest[i + 1] / voices);\n        }\n", "        }\n"],
    ["            sort(pile.begin(), pile.end());\n", "", "            pile.push_back", "            sort(pile.begin(), pile.end());\n            pile.push_back"],
    ["            if (b == -1)\n                b = 100000000;\n            area.emplace_back(b, a);\n", "            area.emplace_back(b, a);\n            if (b == -1)\n                b = 100000000;\n"],
  ],
  "plain-c": [
    ["if (B[j] < B[j - 1]) {", "if (B[j] < B[j - 1])", "&B[j - 1]);\n\t\t\t}\n", "&B[j - 1]);\n"],
    ["\t\tfor (j = 0; j < N; j++) used[j] = 0;\n", "", "\tfor (i = 0; i < K; i++) {\n", "\tfor (j = 0; j < N; j++) used[j] = 0;\n\tfor (i = 0; i < K; i++) {\n"],
    ["\t\t\tp = -1;\n", "", "\t\tfor (m = i;", "\t\tp = -1;\n\t\tfor (m = i;"],
    ["\t\t\t}\n\t\t\tp = 1 - p;\n\t\t}\n", "\t\t\t}\n\t\t}\n\t\tp = 1 - p;\n"],
    ["T[p][m] + (double)S[i] / (m + 1)", "T[p][m]"],
  ],
  phases: [
    ["return v*neg;", "return v;"],
    ["    wipe(t);\n", "", "  Task::build();\n", "  Task::build();\n  Task::wipe(Task::k);\n"],
    ["c<k;++c){", "c<k;++c)", "q.pop();\n      }\n", "q.pop();\n"],
    ["    sort(e+1,e+n+1);\n", "", "    n=get();k=get();\n", "    n=get();k=get();\n    sort(e+1,e+n+1);\n"],
    ["    wipe(t);\n    dp[0][0]=0;\n", "    dp[0][0]=0;\n    wipe(t);\n"],
  ],
  backward: [
    ["        vector<Town> copy = towns;\n", "", "    for (int from", "    vector<Town> copy = towns;\n    for (int from"],
    ["while (at < need) {", "while (at < need)", "++at;\n        }\n", "++at;\n"],
    ["        vector<double> togo(crew + 1, 1e17);\n", "", "    for (int crew", "    vector<double> togo(need + 1, 1e17);\n    for (int crew"],
    ["            togo[crew] = finish[i] * share;\n", "", "            for (int have", "            togo[crew] = finish[i] * share;\n            for (int have"],
    ["min(wait, hire)", "hire"],
  ],
  stamps: [
    ["      stamp++;\n", "", "   FOR(c, 0, need)", "   stamp++;\n   FOR(c, 0, need)"],
    ["   if (mark[pos][got] == stamp) return ret;\n   mark[pos][got] = stamp;\n", "   mark[pos][got] = stamp;\n   if (mark[pos][got] == stamp) return ret;\n"],
    ["         left -= take;\n", "", "         int take =", "         left -= bucket[h];\n         int take ="],
    ["FOR(c, 0, need) {", "FOR(c, 0, need)", "rec(0, 0));\n   }\n", "rec(0, 0));\n"],
    ["      bucket[get<1>(v[i])]++;\n", "", "left -= take;\n      }\n", "left -= take;\n      }\n      bucket[get<1>(v[i])]++;\n"],
  ],
  verbose: [
    ["\t\tList.clear();\n", "", "\tvector<int> List;\n", "\tvector<int> List;\n\tList.clear();\n"],
    ["\t\tdouble Sum = 0;\n", "", "\tvector<int> List;\n", "\tvector<int> List;\n\tdouble Sum = 0;\n"],
    ["dp[i - 1][j] + Plain", "dp[i - 1][j]"],
    ["\t\tfor (int i = 0; i <= K; i++) {\n\t\t\tfor (int j = 0; j <= Goal; j++) dp[i][j] = 1e12;\n\t\t}\n", "", "\tfor (int Goal", "\tfor (int i = 0; i <= K; i++) {\n\t\tfor (int j = 0; j <= K; j++) dp[i][j] = 1e12;\n\t}\n\tfor (int Goal"],
    ["\tsort(Sorted.begin(), Sorted.end());\n", "", "\n\t// Step 3.", "\tsort(Sorted.begin(), Sorted.end());\n\n\t// Step 3."],
  ],
};

export const OTHER_NAMES = Object.keys(SLIPS);
export const OTHER_SLIPS = planted(SLIPS);
export const STRUCTURAL_BUGS = planted(STRUCTURE);
