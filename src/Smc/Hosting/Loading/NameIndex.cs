using Smc.Core;

namespace Smc.Hosting;

/// <summary>One side's display names, as the way to tell its agents apart in a file.</summary>
internal sealed class NameIndex : IAgentFinder
{
    private const int Shared = -1;

    private readonly string[] _names;
    private readonly string _side;
    private readonly Dictionary<string, int> _exact;

    public NameIndex(IEnumerable<string> names, string side)
    {
        (_names, _side) = ([.. names], side);
        _exact = Index(name => name);
    }

    public IReadOnlyList<string> All => _names;

    private Dictionary<string, int> Alike => field ??= Index(name => Label.KeyOf(name, ignoreCase: true));

    /// <summary>What is left of a typed name without its case, its spacing and its Unicode form.</summary>
    public static string Folded(string name) => Label.KeyOfTyped(name, ignoreCase: true);

    /// <summary>An agent's name, to be written.</summary>
    /// <exception cref="NotSupportedException">It could not be read back, because another agent has it too.</exception>
    public string Unique(int agent) =>
        _exact[_names[agent]] == agent ? _names[agent] : throw new NotSupportedException(Unknown(_names[agent]));

    /// <summary>The one agent of a name, as it was written or as a person types it.</summary>
    public int? Find(string name)
    {
        bool isKnown = _exact.TryGetValue(name, out int agent) || Alike.TryGetValue(Folded(name), out agent);
        return isKnown && agent != Shared ? agent : null;
    }

    /// <summary>Why <see cref="Find"/> finds nobody.</summary>
    public string Unknown(string name) => _exact.ContainsKey(name)
        ? $"Several {_side} agents are named {UserText.Quote(name)}. Give each its own name with WithNames."
        : $"{UserText.Quote(name)} is not one of the {_side} agents.";

    private Dictionary<string, int> Index(Func<string, string> keyOf)
    {
        Dictionary<string, int> index = [];
        for (int agent = 0; agent < _names.Length; agent++)
        {
            string key = keyOf(_names[agent]);
            index[key] = index.ContainsKey(key) ? Shared : agent;
        }

        return index;
    }
}
