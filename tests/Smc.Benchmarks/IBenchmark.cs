namespace Smc.Benchmarks;

/// <summary>One measurement. <c>Program</c> finds every implementation and runs the one named on the command line.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Description { get; }

    /// <summary>Prints a Markdown table to standard output.</summary>
    void Run(string[] arguments);
}
