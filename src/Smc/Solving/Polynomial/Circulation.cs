using System.Runtime.CompilerServices;

namespace Smc.Solving.Polynomial;

/// <summary>An arc of a <see cref="Circulation"/>. Each unit of its flow earns the profit.</summary>
internal readonly record struct Arc(int Tail, int Head, int Capacity, double Profit);

/// <summary>
/// A most profitable circulation that is repaired, not solved again, when arcs change, and whose changes can be undone.
/// </summary>
/// <remarks>
/// An arc's <em>gain</em> is its profit, plus its head's potential, less its tail's. Arcs that gain are always full and arcs
/// that lose are empty, so only the nodes' balance ever needs repair. It computes in floating point, and proves nothing.
/// </remarks>
internal sealed partial class Circulation
{
    private readonly Arc[] _arcs;
    private readonly int[] _flows;
    private readonly Node[] _nodes;
    private readonly ResidualGraph _residual;
    private readonly List<int> _unbalanced = [];
    private readonly List<(int Arc, int Capacity, double Profit, int Flow)> _oldArcs = [];
    private readonly List<(int Node, double Potential)> _oldPotentials = [];
    private double _oldValue;
    private bool _keepsHistory;

    /// <summary>Starts from any potentials. The last node is the hub, whose potential is 0.</summary>
    public Circulation(Arc[] arcs, double[] potentials)
    {
        _arcs = arcs;
        _flows = new int[arcs.Length];
        _nodes =
            Array.ConvertAll(potentials, potential => new Node { Potential = potential, Distance = double.PositiveInfinity });
        _residual = new ResidualGraph(arcs, potentials.Length);
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            double gain = Gain(arc);
            int flow = gain > 0 ? arcs[arc].Capacity : 0;
            Value += flow * gain;
            Write(arc, arcs[arc].Capacity, arcs[arc].Profit, flow);
        }
    }

    /// <summary>The total profit once every node is balanced. Until then it is more, and each repair lowers it.</summary>
    public double Value { get; private set; }

    /// <summary>How many arcs it has looked at.</summary>
    public long Work { get; private set; }

    /// <summary>The arcs that have been written since the last <see cref="Commit"/>, some of them several times.</summary>
    public int ChangeCount => _oldArcs.Count;

    private int Hub => _nodes.Length - 1;

    public int ChangedArc(int index) => _oldArcs[index].Arc;

    public int Flow(int arc) => _flows[arc];

    public double Potential(int node) => _nodes[node].Potential;

    /// <summary>Gives an arc another capacity and profit. A repair must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int arc, int capacity, double profit)
    {
        Work++;
        if (_arcs[arc].Capacity == capacity && _arcs[arc].Profit == profit)
        {
            return;
        }

        double oldGain = Gain(arc);
        double gain = oldGain + (profit - _arcs[arc].Profit);
        int flow = gain > 0 ? capacity : gain < 0 ? 0 : Math.Min(_flows[arc], capacity);
        Value += (flow * gain) - (_flows[arc] * oldGain);
        Change(arc, capacity, profit, flow);
    }

    /// <summary>Makes the present state, which must be balanced, the one that <see cref="Undo"/> returns to.</summary>
    public void Commit()
    {
        _oldArcs.Clear();
        _oldPotentials.Clear();
        (_oldValue, _keepsHistory) = (Value, true);
    }

    /// <summary>Stops recording changes until the next <see cref="Commit"/>, which spares a long repair much memory.</summary>
    public void ForgetHistory() => _keepsHistory = false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        for (int index = _oldArcs.Count - 1; index >= 0; index--)
        {
            (int arc, int capacity, double profit, int flow) = _oldArcs[index];
            Write(arc, capacity, profit, flow);
        }

        for (int index = _oldPotentials.Count - 1; index >= 0; index--)
        {
            _nodes[_oldPotentials[index].Node].Potential = _oldPotentials[index].Potential;
        }

        Value = _oldValue;
        _unbalanced.Clear();
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Gain(int arc) => _arcs[arc].Profit + _nodes[_arcs[arc].Head].Potential - _nodes[_arcs[arc].Tail].Potential;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(int arc, int capacity, double profit, int flow)
    {
        if (_keepsHistory)
        {
            _oldArcs.Add((arc, _arcs[arc].Capacity, _arcs[arc].Profit, _flows[arc]));
        }

        Write(arc, capacity, profit, flow);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int index, int capacity, double profit, int flow)
    {
        Work += 4;
        Arc arc = _arcs[index] = _arcs[index] with { Capacity = capacity, Profit = profit };
        int added = flow - _flows[index];
        _flows[index] = flow;
        _residual.Update(index, arc, flow);
        if (added != 0)
        {
            AddExcess(arc.Head, added);
            AddExcess(arc.Tail, -added);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddExcess(int node, int amount)
    {
        if (_nodes[node].Excess == 0 && node != Hub)
        {
            _unbalanced.Add(node);
        }

        _nodes[node].Excess += amount;
    }

    private struct Node
    {
        public double Potential;
        public double Distance;

        /// <summary>The flow in, less the flow out.</summary>
        public int Excess;

        /// <summary>The step by which the present search reached it.</summary>
        public int Step;
    }
}
