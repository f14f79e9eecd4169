using System;
using System.IO;
using System.Text;

struct Reading
{
    public ushort Sensor;
    public float Value;
    public string Unit;
}

class Program
{
    static void Main()
    {
        byte[] saved;
        using (MemoryStream stream = new MemoryStream())
        {
            using (BinaryWriter writer = new BinaryWriter(stream, Encoding.UTF8, true))
            {
                writer.Write((ushort)513);
                writer.Write(21.5f);
                writer.Write("°C");
            }
            saved = stream.ToArray();
        }
        Console.WriteLine(BitConverter.ToString(saved).Replace("-", " "));
        using (BinaryReader reader = new BinaryReader(new MemoryStream(saved)))
        {
            Reading r;
            r.Sensor = reader.ReadUInt16();
            r.Value = reader.ReadSingle();
            r.Unit = reader.ReadString();
            Console.WriteLine("{0} {1}{2}", r.Sensor, r.Value, r.Unit);
            try { reader.ReadInt32(); }
            catch (EndOfStreamException e) { Console.WriteLine(e.Message); }
        }
    }
}
