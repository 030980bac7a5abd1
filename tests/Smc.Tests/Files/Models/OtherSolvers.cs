using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Smc.Tests.Models;

/// <summary>GLPK and CBC, which share no code with the solvers that Smc uses.</summary>
internal static class OtherSolvers
{
    public static string? SkipReason => Environment.GetEnvironmentVariable("CI") == "true"
        || (IsInstalled("glpsol") && IsInstalled("cbc"))
        ? null
        : "glpsol or cbc is not installed (Debian: glpk-utils, coinor-cbc).";

    /// <summary>
    /// Has both solvers read both formats, and checks the welfare that they reach and the names that they report.
    /// </summary>
    public static void AssertOptimum(LinearModel model, Rational welfare)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("smc-model-");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "model.lp"), model.ToLp());
            File.WriteAllText(Path.Combine(folder.FullName, "model.mps"), model.ToMps());
            Check("glpsol", "--lp model.lp -o answer", @"OPTIMAL\s+Objective:\s+welfare = (\S+) \(MAX", 1);
            Check("glpsol", "--freemps model.mps -o answer", @"OPTIMAL\s+Objective:\s+minus_welfare = (\S+) \(MIN", -1);
            Check("cbc", "model.lp solve printingOptions all solution answer", @"Optimal - objective value (\S+)", 1);
            Check("cbc", "model.mps solve printingOptions all solution answer", @"Optimal - objective value (\S+)", -1);
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        void Check(string solver, string arguments, string pattern, int sign)
        {
            string path = Path.Combine(folder.FullName, "answer");
            File.Delete(path);
            using Process process = Process.Start(
                new ProcessStartInfo(solver, arguments) { WorkingDirectory = folder.FullName, RedirectStandardOutput = true })!;
            string log = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            string answer = File.Exists(path) ? File.ReadAllText(path) : "";
            Match objective = Regex.Match(answer, pattern);

            Assert.True(objective.Success, $"{solver} {arguments}\n{log}\n{answer}");
            Assert.Equal(
                welfare.ToDouble(),
                sign * double.Parse(objective.Groups[1].Value, CultureInfo.InvariantCulture),
                1e-5 * (1 + welfare.ToDouble()));
            Assert.All(model.Variables, variable => Assert.Contains(variable.Name, answer, StringComparison.Ordinal));
        }
    }

    private static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, program)));
}

/// <summary>A fact that runs <see cref="OtherSolvers"/>.</summary>
internal sealed class OtherSolversFactAttribute : FactAttribute
{
    public OtherSolversFactAttribute() => Skip = OtherSolvers.SkipReason;
}
