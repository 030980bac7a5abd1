namespace Smc.Hosting;

/// <summary>Finds one side's agents by the text that stands for them in a file.</summary>
internal interface IAgentFinder
{
    /// <summary>The index of the one agent that a text stands for.</summary>
    int? Find(string text);

    /// <summary>Why <see cref="Find"/> finds nobody, as a sentence.</summary>
    string Unknown(string text);

    /// <summary>A text that stands for this agent alone.</summary>
    string Unique(int agent);
}
