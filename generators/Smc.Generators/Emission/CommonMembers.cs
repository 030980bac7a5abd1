using Smc.Generators.Declarations;

namespace Smc.Generators.Emission;

/// <summary>What all three forms have in common.</summary>
internal static class CommonMembers
{
    public const string Runtime = "global::Smc.CompilerServices.GeneratedInstance";

    /// <summary>The body of a member whose declaration has errors. It runs only if they were suppressed.</summary>
    public static readonly string Refusal = Throw(GeneratedNames.Fault);

    public static string Throw(string message) => $"throw new global::System.InvalidOperationException({message})";

    /// <summary>Writes the constant that <see cref="Refusal"/> names, if there is a fault.</summary>
    public static void WriteFault(SourceWriter writer, string? fault)
    {
        if (fault is not null)
        {
            writer.StartMember("<summary>Why the members throw.</summary>");
            writer.Line($"private const string {GeneratedNames.Fault} =");
            writer.Continue(SourceWriter.Literal("This instance could not be generated. " + fault) + ";");
        }
    }

    /// <summary>A generic type of the runtime, over the two sides.</summary>
    public static string Of(this SideTypes sides, string type) => $"global::Smc.{type}<{sides.Left}, {sides.Right}>";

    public static string Expression(ValuationClass valuations) =>
        string.Join(" | ", valuations.ToString().Split(',').Select(name => "global::Smc.ValuationClass." + name.Trim()));

    /// <summary>Writes <c>Solve</c> and <c>SolveAsync</c>, which pass their arguments to <paramref name="instance"/>.</summary>
    public static void WriteSolve(
        SourceWriter writer, SideTypes sides, string modifiers, string instance, List<string> attributes, string remark)
    {
        string solution = sides.Of("Solution");
        Write(
            GeneratedNames.Solve, solution, "Finds a matching: by default, an optimal stable one, verified in exact arithmetic.");
        Write(
            GeneratedNames.SolveAsync,
            $"global::System.Threading.Tasks.Task<{solution}>",
            "Finds the same matching as <c>Solve</c>, on a thread of its own.");

        void Write(string name, string result, string summary)
        {
            writer.StartMember(
                $"<summary>{summary}</summary>",
                $"<remarks>{remark}</remarks>",
                "<param name=\"options\">What to find, such as <c>SolveOptions.WholePlacements</c> or "
                    + "<c>SolveOptions.Rota(4)</c>. With null, agents may share time in any fractions.</param>",
                "<param name=\"cancellationToken\">Ends the solve with an "
                    + "<see cref=\"global::System.OperationCanceledException\"/>.</param>",
                "<returns>The matching and what has been proven about it. At the time limit it is the best so far, "
                    + "with a valid bound.</returns>");
            attributes.ForEach(writer.Line);
            writer.Line($"{modifiers} {result} {name}(");
            writer.Continue("global::Smc.SolveOptions? options = null,");
            writer.Continue("global::System.Threading.CancellationToken cancellationToken = default) =>");
            writer.Continue($"{instance}.{name}(options, cancellationToken);");
        }
    }
}
