namespace Smc;

public sealed partial record InputOptions
{
    /// <summary>The path of a table of agents and their capacities. An agent that it leaves out has capacity 1.</summary>
    public string? CapacityFile { get; init; }

    /// <summary>The same table as a stream, in place of <see cref="CapacityFile"/>. It is left open.</summary>
    public Stream? CapacityStream { get; init; }

    /// <summary>Told, once the files have been read, of each thing that deserves a look, such as an agent that only one file names.</summary>
    public Action<InputProblem>? OnWarning { get; init; }
}
