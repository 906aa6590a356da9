import type { ReactNode } from 'react';
import styles from './page.module.css';

export default async function Page(): Promise<ReactNode> {
  return <p className={styles['name']}>{(await import('node:os')).hostname()}</p>;
}
