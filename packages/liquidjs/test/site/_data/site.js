export default async () => ({ name: "The Kettle" });
